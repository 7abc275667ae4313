import { detached } from '../base/detached';
import { contentHash } from '../files/text';
import { alertFinding, isOpen, type PageAlert } from '../model/alert';
import { findingOn, type Finding } from '../model/finding';
import type { AssetCopy, UnknownComponentUse } from '../model/proposal';
import { placesOf, type Unit } from '../model/unit';
import type { CommentView, PageCounts, PageState, PageSummary, ProofState } from '../model/views';
import type { PageRisk } from '../model/views/queue';
import { countChanges, heldToProofs, summariseChanges, type ChangeSummary } from '../review/change-summaries';
import { commentsOf } from '../review/comments';
import { fixOffers, type FixOffer } from '../review/fix-offers';
import type { Page } from '../review/page';
import { SLUG_MAP_FILE } from '../slug-map';
import { isPlainState } from '../state/page-state';
import { unseenSince } from './last-look';
import { mergeFindings } from './merge-findings';
import type { Pages } from './pages';
import type { Checked } from './planned-site';
import { riskOf } from './risk';
import { maskFindings } from './secrets';
import type { Site } from './site';
import { offeredSuggestions } from './suggestion-offers';
import type { TargetStatus } from './target-status';
import { CHECK_FAILED, type ProvedPage } from './verify';

/** What is kept in memory for every page: all but its text. */
export interface Analysis
  extends Pick<TargetStatus, 'formerPaths' | 'touched' | 'absent'>, Pick<Checked, 'dependsOn' | 'lacksFiles'> {
  summary: PageSummary;
  sourceHash: string;
  /** Whether it has `changes`, `offers` and `addedText`. Only a review needs them, and they take a twentieth of a run. */
  forReview: boolean;
  changes: ChangeSummary[];
  /** It has no change to decide, so it waits to be accepted as a whole. */
  isDecidedWhole: boolean;
  /** Nothing but decisions bears on how it stands, so it can be decided without being read again. */
  plain: boolean;
  /** What the output has that the source has not, for a search. */
  addedText: string;
  findings: Finding[];
  offers: FixOffer[];
  alerts: PageAlert[];
  outputHash: string;
  comments: CommentView[];
  unknownComponents: UnknownComponentUse[];
  snippets: string[];
  assets: AssetCopy[];
}

const NO_COUNTS: PageCounts = { ...countChanges([]), errors: 0, warnings: 0, comments: 0, conflicts: 0 };

const NO_RISK: PageRisk = { score: 0, reasons: [] };

/** A page as the list shows it before it has been read. */
export function unreadSummary(site: Site, unit: Unit): PageSummary {
  const { sourcePath, kind } = unit;
  return {
    id: sourcePath,
    kind,
    title: unit.page?.title ?? sourcePath,
    sourcePath,
    targetPath: site.task.movesPages ? placesOf(unit)[0] : sourcePath,
    state: 'analysing',
    counts: NO_COUNTS,
    proofs: { content: 'unknown', addresses: 'unknown' },
    stale: false,
    written: false,
    checked: kind === 'page' && site.task.movesPages ? (site.rowOf(sourcePath)?.manuallyChecked ?? false) : undefined,
    changedSinceChecked: false,
    risk: NO_RISK,
    rules: [],
  };
}

export const isAmbiguous = (page: Page): boolean => (page.unit?.candidates.length ?? 0) > 1;

/** What stands between a page and its being written, or that a person should know before it is. */
function reviewFindings(page: Page): Finding[] {
  const { targetPath, unit } = page;
  const findings = page.conflicts.map(({ line, message }) => ({
    ...findingOn(targetPath, 'conflict', 'error', `${message} Resolve the conflict in \`galley review\`.`),
    line,
  }));
  if (page.fault) findings.push(page.fault);
  if (isAmbiguous(page)) {
    const message = `${unit?.candidates.join(' and ')} each claim to be ${page.id}. Choose one in \`galley review\`, or leave one in its row of ${SLUG_MAP_FILE}.`;
    findings.push(findingOn(targetPath, 'ambiguous-target', 'error', message));
  }
  return findings;
}

function handMigratedFinding(page: Page): Finding {
  const message = `${SLUG_MAP_FILE} marks ${page.id} as migrated or checked, with no migrated_hash, so it is left alone. \`galley migrate --force\` replaces it.`;
  return findingOn(page.targetPath, 'migrated-by-hand', 'warning', message);
}

export const failsAProof = ({ proofs }: Pick<PageSummary, 'proofs'>): boolean =>
  proofs.content === 'failed' || proofs.addresses === 'failed';

/** Of a page that has no other trouble. */
export function progressOf(
  { pending }: PageCounts,
  { isDecidedWhole, sourceHash }: Pick<Analysis, 'isDecidedWhole' | 'sourceHash'>,
  { decidedAt }: Page['state'],
): PageState {
  return pending > 0 || (isDecidedWhole && decidedAt !== sourceHash) ? 'undecided' : 'decided';
}

function troubleOf(page: Page, kept: boolean, unseen: boolean): PageState | undefined {
  if (page.fault || page.proposal.failed) return 'failed';
  if (kept) return 'kept';
  if (page.conflicts.length > 0 || isAmbiguous(page)) return 'conflict';
  return unseen ? 'undecided' : undefined;
}

function countsOf(page: Page, changes: ChangeSummary[], findings: Finding[], comments: CommentView[]): PageCounts {
  return {
    ...countChanges(changes),
    errors: findings.filter(({ severity }) => severity === 'error').length,
    warnings: findings.filter(({ severity }) => severity === 'warning').length,
    comments: comments.filter(({ resolved }) => !resolved).length,
    conflicts: page.conflicts.length,
  };
}

export function analysisOf(
  { site, forReview }: Pages,
  { page, status, lost: proved }: ProvedPage,
  checked: Checked,
): Analysis {
  const { id, unit, proposal, state, targetPath } = page;
  const { output, placed } = page.laidOut;
  const { byHand, touched } = status;
  const row = site.rowOf(id);
  const lost = checked.faults[0]?.rule === CHECK_FAILED ? undefined : proved;
  const faults = proposal.failed || byHand ? checked.faults : [...checked.faults, ...offeredSuggestions(site, page)];
  const alerts = proposal.failed ? [] : (site.proposer.alertsOf?.(page) ?? []);
  const offers = fixOffers(output, faults, state.fixes);
  const found = [
    ...reviewFindings(page),
    ...alerts.filter(isOpen).map(alertFinding),
    ...(byHand === 'unhashed' ? [handMigratedFinding(page)] : []),
    ...(byHand ? [] : mergeFindings(page, faults, offers, site.settings)),
    ...(lost ?? []),
  ];
  const findings = proposal.findings.length > 0 || lost?.length ? maskFindings(found, proposal.source) : found;
  const proof = (rule: string): ProofState =>
    lost === undefined ? 'unknown' : lost.some((finding) => finding.rule === rule) ? 'failed' : 'passed';
  const comments = commentsOf(page);
  const counted = offers.filter(({ rejectedAs }) => rejectedAs !== undefined || site.task.reviewsFixes);
  const proofs = { content: proof('content-lost'), addresses: proof('address-lost') };
  const changes = summariseChanges(page, counted, forReview).map((change) =>
    heldToProofs(change, failsAProof({ proofs })),
  );
  const counts = countsOf(page, changes, findings, comments);
  const changedSinceSeen = !byHand && unseenSince(site, page) !== undefined;
  const { sourceHash } = proposal;
  const isDecidedWhole =
    (touched || alerts.some(isOpen)) &&
    page.draft.changes.every(({ follows }) => follows) &&
    !(page.inPlace && state.fixes.length > 0);
  const trouble = troubleOf(page, byHand !== undefined, changedSinceSeen);
  const checkedAt = state.checkedAt ?? row?.migratedHash;
  const summary: PageSummary = {
    id,
    kind: proposal.kind,
    title: unit?.page?.title ?? (unit ? id : targetPath),
    sourcePath: unit?.sourcePath ?? targetPath,
    targetPath,
    state: trouble ?? progressOf(counts, { isDecidedWhole, sourceHash }, state),
    counts,
    proofs,
    stale: !!row?.migrated && row.migratedHash !== '' && row.migratedHash !== proposal.sourceHash,
    written: status.written,
    checked: unit?.kind === 'page' && site.task.movesPages ? (row?.manuallyChecked ?? false) : undefined,
    changedSinceSeen,
    openAlerts: alerts.filter(isOpen).length || undefined,
    changedSinceChecked: !!row?.manuallyChecked && !!checkedAt && checkedAt !== proposal.sourceHash,
    rules: [...new Set([...changes, ...findings].map(({ rule }) => rule))],
    risk: NO_RISK,
  };
  summary.risk = riskOf(summary);
  const quoting = {
    findings,
    offers: forReview ? offers : [],
    comments,
    unknownComponents: proposal.unknownComponents,
  };
  // Their strings are slices of the page, and would keep all of it in memory.
  const kept = Object.values(quoting).some(({ length }) => length > 0)
    ? (JSON.parse(JSON.stringify(quoting)) as typeof quoting)
    : quoting;
  return {
    summary,
    sourceHash,
    forReview,
    changes: forReview ? changes : [],
    isDecidedWhole,
    plain:
      !!unit &&
      alerts.length === 0 &&
      !trouble &&
      !page.outside &&
      isPlainState(state) &&
      changes.every(({ outputs }) => outputs),
    addedText: forReview
      ? detached(placed.map(({ output: { start, end } }) => output.slice(start, end)).join('\n'))
      : '',
    outputHash: contentHash(output),
    ...kept,
    alerts,
    dependsOn: checked.dependsOn,
    lacksFiles: checked.lacksFiles,
    snippets: proposal.snippets,
    assets: proposal.assets,
    formerPaths: status.formerPaths,
    touched,
    absent: status.absent,
  };
}

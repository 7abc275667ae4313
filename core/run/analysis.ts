import { alertFinding, isOpen, type PageAlert } from '../model/alert';
import { messageOf } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import { fingerprint } from '../model/hash';
import type { AssetCopy, UnknownComponentUse } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { CommentView, PageCounts, PageState, PageSummary, ProofState } from '../model/views';
import {
  briefOf,
  countChanges,
  heldToProofs,
  talliesOf,
  type ChangeSummary,
  type Tally,
} from '../review/change-summaries';
import { commentsOf } from '../review/comments';
import { fixOffers, type FixOffer } from '../review/fix-offers';
import type { Page } from '../review/page';
import { SLUG_MAP_FILE } from '../slug-map';
import { isPlainState } from '../state/page-state';
import { lostFrom } from './ahead/prepared';
import { unseenSince } from './last-look';
import { isAbsent, isForbiddenSource, isWritten, migratedByHand } from './load-page';
import { mergeFindings } from './merge-findings';
import type { Checked, PlannedSite } from './planned-site';
import { riskOf } from './risk';
import { maskFindings } from './secrets';
import { stemOf, twinsOf, type Site } from './site';
import { offeredSuggestions } from './suggestion-offers';

/** What is kept in memory for every page: all but its text. */
export interface Analysis {
  summary: PageSummary;
  sourceHash: string;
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
  /** The ids of the other files that its findings depend on. */
  dependsOn: string[];
  outputHash: string;
  comments: CommentView[];
  unknownComponents: UnknownComponentUse[];
  snippets: string[];
  assets: AssetCopy[];
  /** Target files that the page was in, or is in and will leave. */
  formerPaths: string[];
  /** False for a file that is its own source and that Galley has no change for. It is none of a commit's business. */
  touched: boolean;
  /** Its file is to be deleted, or not made. */
  absent: boolean;
}

/** An analysis without what only a review needs. It holds on to the page's text. */
export interface Assessment extends Omit<Analysis, 'changes' | 'addedText' | 'outputHash'> {
  changes: Tally[];
}

export function analysisOf({ laidOut: { output, placed } }: Page, assessment: Assessment): Analysis {
  return {
    ...assessment,
    changes: assessment.changes.map(briefOf),
    addedText: placed.map(({ output: { start, end } }) => output.slice(start, end)).join('\n'),
    outputHash: fingerprint(output),
  };
}

/** As much of an analysis as the report of a run needs. */
export type Outline = Pick<Analysis, 'summary' | 'findings' | 'snippets' | 'unknownComponents'>;

export function outlineOf({ summary, findings, snippets, unknownComponents }: Outline): Outline {
  const quoting = { findings, unknownComponents };
  // Their strings are slices of the page, and would keep all of it in memory.
  return {
    summary,
    snippets,
    ...(findings.length + unknownComponents.length > 0 ? structuredClone(quoting) : quoting),
  };
}

const NO_COUNTS: PageCounts = { ...countChanges([]), errors: 0, warnings: 0, comments: 0, conflicts: 0 };

/** A page as the list shows it before it has been read. */
export function unreadSummary(site: Site, unit: Unit): PageSummary {
  const { sourcePath, kind } = unit;
  return {
    id: sourcePath,
    kind,
    title: unit.page?.title ?? sourcePath,
    sourcePath,
    targetPath: site.task.movesPages ? `${unit.stem}.mdx` : sourcePath,
    state: 'analysing',
    counts: NO_COUNTS,
    proofs: { content: 'unknown', addresses: 'unknown' },
    stale: false,
    written: false,
    checked: kind === 'page' && site.task.movesPages ? (site.rowOf(sourcePath)?.manuallyChecked ?? false) : undefined,
    changedSinceChecked: false,
    risk: { score: 0, reasons: [] },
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

function countsOf(page: Page, changes: Tally[], findings: Finding[], comments: CommentView[]): PageCounts {
  return {
    ...countChanges(changes),
    errors: findings.filter(({ severity }) => severity === 'error').length,
    warnings: findings.filter(({ severity }) => severity === 'warning').length,
    comments: comments.filter(({ resolved }) => !resolved).length,
    conflicts: page.conflicts.length,
  };
}

/** The faults of the decided output, and what it has lost. `lost` is absent where nothing was proved. */
function check(site: Site, page: Page, planned: PlannedSite): Partial<Checked> & { lost?: Finding[] } {
  const { targetPath } = page;
  try {
    const lost = lostFrom(site, page, planned);
    return { ...planned.check(page), lost };
  } catch (error) {
    return {
      faults: [findingOn(targetPath, 'check-failed', 'error', `Galley could not check this page: ${messageOf(error)}`)],
    };
  }
}

/** `forced` reads a page that was migrated by hand as it will be once it has been replaced. */
export function assess(site: Site, page: Page, planned: PlannedSite, forced: boolean): Assessment {
  const { id, unit, proposal, state, targetPath } = page;
  const { output } = page.laidOut;
  const row = site.rowOf(id);
  const byHand = forced ? undefined : migratedByHand(site, page);
  const {
    faults: checked = [],
    dependsOn = [],
    lost,
  } = proposal.failed || byHand || isAbsent(site, page) ? {} : check(site, page, planned);
  const faults = proposal.failed || byHand ? checked : [...checked, ...offeredSuggestions(site, page)];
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
  const changes = talliesOf(page, counted).map((brief) => heldToProofs(brief, failsAProof({ proofs })));
  const counts = countsOf(page, changes, findings, comments);
  const touched = !page.inPlace || state.written !== undefined || output !== proposal.source;
  const changedSinceSeen = !byHand && unseenSince(site, page) !== undefined;
  const { sourceHash } = proposal;
  const isDecidedWhole =
    (touched || alerts.some(isOpen)) &&
    page.draft.changes.every(({ follows }) => follows) &&
    !(page.inPlace && state.fixes.length > 0);
  const trouble = troubleOf(page, byHand !== undefined, changedSinceSeen);
  const checkedAt = state.checkedAt ?? row?.migratedHash;
  const facts: Omit<PageSummary, 'risk'> = {
    id,
    kind: proposal.kind,
    title: unit?.page?.title ?? (unit ? id : targetPath),
    sourcePath: unit?.sourcePath ?? targetPath,
    targetPath,
    state: trouble ?? progressOf(counts, { isDecidedWhole, sourceHash }, state),
    counts,
    proofs,
    stale: !!row?.migrated && row.migratedHash !== '' && row.migratedHash !== proposal.sourceHash,
    written: !proposal.failed && !page.fault && isWritten(site, page),
    checked: unit?.kind === 'page' && site.task.movesPages ? (row?.manuallyChecked ?? false) : undefined,
    changedSinceSeen,
    openAlerts: alerts.filter(isOpen).length || undefined,
    changedSinceChecked: !!row?.manuallyChecked && !!checkedAt && checkedAt !== proposal.sourceHash,
    rules: [...new Set([...changes, ...findings].map(({ rule }) => rule))],
  };
  const summary = { ...facts, risk: riskOf(facts) };
  const places = [
    ...(unit ? twinsOf(unit).filter((path) => site.target.has(path)) : []),
    state.written?.path ?? targetPath,
  ];
  const formerPaths = [...new Set([...places, ...(state.written?.removed ?? [])])].filter(
    (path) =>
      site.task.movesPages &&
      path !== targetPath &&
      (!site.isPlaceOfAPage(path) || stemOf(path) === unit?.stem) &&
      !isForbiddenSource(site, page, path),
  );
  const { unknownComponents, snippets, assets } = proposal;
  return {
    summary,
    sourceHash,
    changes,
    isDecidedWhole,
    plain:
      !!unit &&
      alerts.length === 0 &&
      !trouble &&
      !page.outside &&
      isPlainState(state) &&
      changes.every(({ isProposed }) => isProposed),
    findings,
    offers,
    alerts,
    dependsOn,
    comments,
    unknownComponents,
    snippets,
    assets,
    formerPaths,
    touched,
    absent: isAbsent(site, page),
  };
}

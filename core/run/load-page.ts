import { contentHash, decodeText } from '../files/text';
import { toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import { findingOn } from '../model/finding';
import type { Proposal } from '../model/proposal';
import { conflictsOf } from '../review/conflicts';
import { mergeOutsideEdits, nextBase } from '../review/outside-edits';
import type { Page } from '../review/page';
import { restoreReview, storeReview } from '../review/review';
import { recallBase, rememberBase } from '../state/bases';
import { emptyState, type PageState } from '../state/page-state';
import { ifReadable } from '../state/target-store';
import { targetPathOf } from './ahead/prepared';
import { withLook } from './last-look';
import { refuseMarkers, regenerated } from './merged-files';
import { stemOf, twinsOf, type Site } from './site';

/** Finds a version of a target file in git history, by its hash. */
export type FindVersion = (path: string, hash: string) => Promise<string | undefined>;

async function takeInOutsideEdits(site: Site, page: Page, findVersion: FindVersion): Promise<Page> {
  const { written } = page.state;
  if (!written || page.inPlace || page.proposal.failed) return page;
  const bytes = site.target.bytes(written.path);
  const hash = bytes && contentHash(bytes);
  if (!bytes || hash === written.hash) return page;
  // The page has moved, and its old place is now another's.
  if (page.unit && stemOf(written.path) !== page.unit.stem && site.isPlaceOfAPage(written.path)) return page;
  const disk = decodeText(bytes, written.path);
  // Git may have checked the file out with other line ends.
  if (contentHash(toEditorText(disk)) === written.hash) return page;
  refuseMarkers(page, disk, written.path);
  // Git has merged two branches' additions to a site file.
  if (toEditorText(disk) === regenerated(site, page)) return page;
  const { output } = page.laidOut;
  const base =
    contentHash(output) === written.hash
      ? output
      : (recallBase(written.hash) ?? (await findVersion(written.path, written.hash)));
  // A colleague's write that they have not committed: this copy is the one that they started from.
  if (base === undefined && hash === written.over) return page;
  const [review, outside] = mergeOutsideEdits(page, disk, base);
  return { ...page, ...review, outside };
}

export async function loadPage(site: Site, id: string, proposal: Proposal, findVersion: FindVersion): Promise<Page> {
  const unit = site.units.get(id);
  const inPlace = unit ? site.isInPlace(unit) : proposal.source !== '';
  const start = (state: PageState): Page => {
    const review = restoreReview(proposal, state, site.ruleDecisions.on(id));
    return { ...review, id, unit, proposal, state, inPlace, targetPath: proposal.targetPath, conflicts: [] };
  };
  let page: Page | undefined;
  try {
    page = start(site.store.read(id));
    page = await takeInOutsideEdits(site, page, findVersion);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const fault = findingOn(page?.state.written?.path ?? site.store.fileOf(id), 'review-state', 'error', error.message);
    return { ...(page ?? start(emptyState())), fault };
  }
  if (proposal.failed) return page;
  const targetPath = targetPathOf(site, unit, proposal, page.laidOut.output);
  return { ...page, targetPath, conflicts: conflictsOf(page, page.outside) };
}

/** What to store for a page. Outside edits that it has taken in are hand edits from here on. */
export function stateToStore(page: Page): PageState {
  if (page.fault) throw new UserError(page.fault.message);
  if (page.proposal.failed) return page.state;
  const state = withLook(page, storeReview(page.state, page));
  const base = page.outside && nextBase(page.outside);
  return state.written && base !== undefined
    ? { ...state, written: { ...state.written, hash: rememberBase(base) } }
    : state;
}

/** People also migrate by hand, and say so in the slug map. Such a page is left alone. */
export function migratedByHand(site: Site, page: Page): 'unhashed' | 'up-to-date' | undefined {
  const row = site.rowOf(page.id);
  if (!row) return undefined;
  const checkedElsewhere = row.manuallyChecked && page.state.checkedAt === undefined;
  if (row.migratedHash === '') return row.migrated || checkedElsewhere ? 'unhashed' : undefined;
  if (page.state.written || page.inPlace || !row.migrated || row.migratedHash !== page.proposal.sourceHash)
    return undefined;
  const hash =
    page.unit &&
    twinsOf(page.unit)
      .map((path) => site.target.hash(path))
      .find(Boolean);
  return hash !== undefined && hash !== contentHash(page.laidOut.output) ? 'up-to-date' : undefined;
}

/** Whether the output is that there be no such file. */
export const isAbsent = (site: Site, page: Page): boolean => !!site.task.makesFiles && page.laidOut.output === '';

/** Whether the target already holds the output, whatever line ends git has checked it out with. */
export function isWritten(site: Site, page: Page): boolean {
  const { targetPath, laidOut, inPlace, proposal } = page;
  if (isAbsent(site, page)) return proposal.source === '';
  const bytes = ifReadable(() => site.target.bytes(targetPath));
  if (!bytes) return false;
  const text = inPlace && laidOut.output === proposal.source ? proposal.source : bytes.toString('utf8');
  return text === laidOut.output || text.replaceAll('\r\n', '\n') === laidOut.output;
}

/** Sources are only read, except a page's own when it is mended in place. */
export function isForbiddenSource(site: Site, page: Page, targetPath: string): boolean {
  const source = site.sourceAt(targetPath);
  return source !== undefined && !(page.inPlace && source === page.id);
}

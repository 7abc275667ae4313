import { withoutExtension } from '../base/paths';
import { contentHash, decodeText } from '../files/text';
import { toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import { findingOn } from '../model/finding';
import { placesOf } from '../model/unit';
import { conflictsOf } from '../review/conflicts';
import { mergeOutsideEdits, nextBase } from '../review/outside-edits';
import type { Page } from '../review/page';
import { restoreReview, storeReview } from '../review/review';
import { recallBase, rememberBase } from '../state/bases';
import { emptyState, type PageState } from '../state/page-state';
import { withLook } from './last-look';
import { refuseMarkers, regenerated } from './merged-files';
import type { PreparedPage } from './prepare';
import type { Site } from './site';

/** Finds a version of a target file in git history, by its hash. */
export type FindVersion = (path: string, hash: string) => Promise<string | undefined>;

/** A written page that someone has given its other extension is still that page. Its name is theirs from then on. */
function followRename(site: Site, { unit, state, inPlace }: Page): PageState {
  const { written } = state;
  const places = unit && !inPlace ? placesOf(unit) : [];
  if (!written || !places.some((path) => path === written.path) || site.target.has(written.path)) return state;
  const path = places.find((place) => site.target.has(place));
  return path === undefined ? state : { ...state, written: { ...written, path, created: false } };
}

async function takeInOutsideEdits(site: Site, page: Page, findVersion: FindVersion): Promise<Page> {
  const { written } = page.state;
  if (!written || page.inPlace || page.proposal.failed) return page;
  const bytes = site.target.bytes(written.path);
  const hash = bytes && contentHash(bytes);
  if (!bytes || hash === written.hash) return page;
  // The page has moved, and its old place is now another's.
  if (page.unit && withoutExtension(written.path) !== page.unit.stem && site.isPlaceOfAPage(written.path)) return page;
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

export async function loadPage(
  site: Site,
  id: string,
  { proposal, known }: PreparedPage,
  findVersion: FindVersion,
): Promise<Page> {
  const unit = site.units.get(id);
  const inPlace = unit ? site.isInPlace(unit) : proposal.source !== '';
  const start = (state: PageState): Page => {
    const review = restoreReview(proposal, state, site.ruleDecisions.on(id));
    return { id, unit, proposal, state, inPlace, targetPath: proposal.targetPath, conflicts: [], ...review };
  };
  let page: Page | undefined;
  try {
    page = start(site.store.read(id));
    page.state = followRename(site, page);
    page = await takeInOutsideEdits(site, page, findVersion);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const fault = findingOn(page?.state.written?.path ?? site.store.fileOf(id), 'review-state', 'error', error.message);
    return { ...(page ?? start(emptyState())), fault };
  }
  if (proposal.failed) return page;
  const { output } = page.laidOut;
  if (unit) page.targetPath = known?.output === output ? known.targetPath : site.proposer.targetPath(unit, output);
  page.conflicts = conflictsOf(page, page.outside);
  return page;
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

/** Stores what a reviewer has done to a page, and gives that state. The caller holds the lock. */
export function savePage(site: Site, page: Page): PageState {
  const state = stateToStore(page);
  site.store.write(page.id, { ...state, sourceHash: page.unit && page.proposal.sourceHash }, true);
  return state;
}

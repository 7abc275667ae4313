// What a git merge may leave in the files that Galley wrote.
import { conflictLine, refuseConflict } from '../model/conflict-markers';
import { toEditorText } from '../model/editor-text';
import { ifReadable } from '../model/errors';
import { placesOf } from '../model/unit';
import type { Page } from '../review/page';
import { formatState } from '../state/page-state';
import { narrowSiteFile } from './partial-site-files';
import { siteFilesOf, type Site } from './site';

export const RESOLVE_ADVICE = 'Run `galley slug-map`, or choose Resolve in the app, to keep what both sides added.';

/** Markers must not be taken in as hand edits. A page about git may show some of its own. */
export function refuseMarkers({ unit, laidOut }: Page, disk: string, path: string): void {
  if (conflictLine(disk) === undefined) return;
  const own = new Set(toEditorText(laidOut.output).split('\n'));
  const others = toEditorText(disk)
    .split('\n')
    .map((line) => (own.has(line) ? '' : line));
  refuseConflict(others.join('\n'), path, !unit && path.endsWith('.json') ? RESOLVE_ADVICE : undefined);
}

/** A site file as it reads for the pages that the target has now. */
export function regenerated(site: Site, page: Page): string | undefined {
  if (page.unit) return undefined;
  const partial = siteFilesOf(
    site.proposer,
    (unit) => unit.kind !== 'page' || placesOf(unit).some((path) => site.target.has(path)),
  ).get(page.id);
  return partial && narrowSiteFile(page, partial).laidOut.output;
}

/**
 * Whether a state file says only that Galley wrote a page which git does not have. Committed, it would conflict with
 * the state of whoever reviews that page.
 */
export function recordsOnlyAWrite(site: Site, file: string, isInGit: (path: string) => boolean): boolean {
  const id = site.store.idOf(file);
  const state = id !== undefined && site.units.has(id) ? ifReadable(() => site.store.read(id)) : undefined;
  if (!state?.written?.created || isInGit(state.written.path)) return false;
  return formatState({ ...state, written: undefined }) === undefined;
}

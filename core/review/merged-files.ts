// What a git merge may have left in a file that Galley wrote.
import { conflictLine, refuseConflict } from '../model/conflict-markers';
import { toEditorText } from '../model/editor-text';
import type { Page } from './page';
import { siteFilesOf, twinsOf, type Site } from './site';
import { narrowSiteFile } from './site-files';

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
    (unit) => unit.kind !== 'page' || twinsOf(unit).some((path) => site.target.has(path)),
  ).get(page.id);
  return partial && narrowSiteFile(page, partial).laidOut.output;
}

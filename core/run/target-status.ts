// How a page stands towards its file in the target.
import { withoutExtension } from '../base/paths';
import { contentHash } from '../files/text';
import { ifReadable } from '../model/errors';
import { placesOf } from '../model/unit';
import type { Page } from '../review/page';
import type { Site } from './site';

export interface TargetStatus {
  byHand: ReturnType<typeof migratedByHand>;
  /** The target already holds its output. */
  written: boolean;
  /** Target files that the page was in, or is in and will leave. */
  formerPaths: string[];
  /** False for a file that is its own source and that Galley has no change for. It is none of a commit's business. */
  touched: boolean;
  /** Its file is to be deleted, or not made. */
  absent: boolean;
}

/** People also migrate by hand, and say so in the slug map. Such a page is left alone. */
function migratedByHand(site: Site, page: Page): 'unhashed' | 'up-to-date' | undefined {
  const row = site.rowOf(page.id);
  if (!row) return undefined;
  const checkedElsewhere = row.manuallyChecked && page.state.checkedAt === undefined;
  if (row.migratedHash === '') return row.migrated || checkedElsewhere ? 'unhashed' : undefined;
  if (page.state.written || page.inPlace || !row.migrated || row.migratedHash !== page.proposal.sourceHash)
    return undefined;
  const hash =
    page.unit &&
    placesOf(page.unit)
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

function formerPathsOf(site: Site, page: Page): string[] {
  const { unit, state, targetPath } = page;
  if (!site.task.movesPages) return [];
  const places = [
    ...(unit ? placesOf(unit).filter((path) => site.target.has(path)) : []),
    state.written?.path ?? targetPath,
  ];
  return [...new Set([...places, ...(state.written?.removed ?? [])])].filter(
    (path) =>
      path !== targetPath &&
      (!site.isPlaceOfAPage(path) || withoutExtension(path) === unit?.stem) &&
      !isForbiddenSource(site, page, path),
  );
}

/** `forced` reads a page that was migrated by hand as it will be once it has been replaced. */
export function targetStatusOf(site: Site, page: Page, forced: boolean): TargetStatus {
  const { proposal, state, laidOut } = page;
  return {
    byHand: forced ? undefined : migratedByHand(site, page),
    written: !proposal.failed && !page.fault && isWritten(site, page),
    formerPaths: formerPathsOf(site, page),
    touched: !page.inPlace || state.written !== undefined || laidOut.output !== proposal.source,
    absent: isAbsent(site, page),
  };
}

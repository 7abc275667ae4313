import { keepingLatest } from '../base/latest';
import { placesOf, type Unit } from '../model/unit';
import {
  formatSlugMap,
  regenerate,
  SLUG_MAP_FILE,
  statusFor,
  targetFiles,
  type SlugEntry,
  type SlugMap,
  type SlugRow,
} from '../slug-map';
import type { Site } from './site';

export type RowUpdates = ReadonlyMap<string, Partial<SlugRow>>;

const partsOf = keepingLatest(2, (base): { origin: string; prefix: string } | undefined => {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  return url && { origin: url.origin, prefix: url.pathname.replace(/\/+$/, '') };
});

function joinUrl(base: string | undefined, path: string): string {
  const url = partsOf(base ?? '');
  const prefix = url?.prefix ?? '';
  // An address such as https://example.com/docs already holds the base path that the page's own starts with.
  return url && (path === prefix || path.startsWith(`${prefix}/`))
    ? url.origin + path
    : (base ?? '').replace(/\/+$/, '') + path;
}

/** Where nothing names a site's address, the one that the row already has stays. */
function addressOf(base: string | undefined, path: string | undefined, known = ''): string {
  if (path === undefined) return known;
  if (base !== undefined || !URL.canParse(known)) return joinUrl(base, path);
  return known.endsWith(path) ? known : new URL(known).origin + path;
}

export function urlsOf(site: Site, unit: Unit): Pick<SlugEntry, 'oldUrl' | 'newUrl'> {
  const row = site.rowOf(unit.sourcePath);
  return {
    oldUrl: addressOf(site.proposer.origin, unit.page?.url, row?.oldUrl),
    newUrl: addressOf(site.settings.newSiteUrl, unit.url, row?.newUrl),
  };
}

function entryOf(site: Site, unit: Unit, known: Partial<SlugRow> = {}): SlugEntry {
  const row = site.rowOf(unit.sourcePath);
  const existing = known.mintlifyFile || placesOf(unit).find((path) => site.target.has(path));
  const targets = unit.candidates.length > 1 ? unit.candidates : existing ? [existing] : [];
  return {
    docusaurusSlug: unit.page?.slug ?? `/${unit.page?.route ?? ''}`,
    docusaurusFile: unit.sourcePath,
    // A place that a person has chosen is kept until the page is written there.
    mintlifyFile: targets.join(' | ') || (row && targetFiles(row).length <= 1 ? row.mintlifyFile : ''),
    ...urlsOf(site, unit),
    status: statusFor(targets),
    sourceHash: known.sourceHash ?? site.sourceHash(unit),
  };
}

export function regeneratedSlugMap(site: Site, updates: RowUpdates = new Map()): SlugMap {
  site.readSlugMap();
  const entries = site.proposer.units
    .filter((unit) => unit.kind === 'page')
    .map((unit) => entryOf(site, unit, updates.get(unit.sourcePath)));
  const map = regenerate(site.slugMap, entries);
  return { ...map, rows: map.rows.map((row) => ({ ...row, ...updates.get(row.docusaurusFile) })) };
}

/** Reads the slug map, brings it up to date and writes it. The caller holds the lock. Says whether it changed. */
export function saveSlugMap(site: Site, updates?: RowUpdates): boolean {
  // Once a row has its new name, nothing else would tell that the state under the old one belongs to it.
  site.store.settle();
  if (!site.task.movesPages) return false;
  const map = regeneratedSlugMap(site, updates);
  const text = formatSlugMap(map);
  const changed = text !== site.target.text(SLUG_MAP_FILE);
  if (changed) site.target.write(SLUG_MAP_FILE, text, true);
  site.useSlugMap(map);
  return changed;
}

// Every commit of pages extends the slug map, the navigation and the redirects, so two branches conflict in those.
import { splitSides } from '../git/sides';
import { conflictLine } from '../model/conflict-markers';
import { withLineEnding } from '../model/editor-text';
import { ifReadable, UserError } from '../model/errors';
import { lineEnding } from '../model/lines';
import { SLUG_MAP_FILE } from '../slug-map';
import { rememberBase } from '../state/bases';
import { siteFileId } from '../state/state-store';
import { JsonClash, unionOf, unordered } from './json-union';
import { loadPage } from './load-page';
import { regenerated } from './merged-files';
import type { Site } from './site';
import { saveSlugMap } from './slug-rows';

const parseJson = (text: string): unknown => JSON.parse(text.replace(/^\uFEFF/, ''));

export function conflictedFiles(site: Site): string[] {
  if (!site.task.movesPages) return [];
  // Proposing the site files is slow, and finds none that a file in conflict refers to.
  const json = [...site.writtenHashes.keys()].filter((path) => path.endsWith('.json'));
  const hasMarkers = (path: string): boolean =>
    conflictLine(ifReadable(() => site.target.text(path)) ?? '') !== undefined;
  return [SLUG_MAP_FILE, ...json].filter(hasMarkers);
}

function mergedJson(text: string, path: string): string {
  const sides = splitSides(text, path);
  if (!sides) return text;
  try {
    const union = unionOf(parseJson(sides.ours), parseJson(sides.theirs));
    const indent = /^[ \t]+/m.exec(sides.ours)?.[0] ?? '  ';
    return withLineEnding(`${JSON.stringify(union, null, indent)}\n`, lineEnding(text));
  } catch (error) {
    if (!(error instanceof JsonClash || error instanceof SyntaxError)) throw error;
    const cause = error instanceof JsonClash ? error.message : 'One side is not valid JSON.';
    throw new UserError(
      `${path}, line ${sides.firstLine}: this git conflict needs a person. ${cause} Nothing was overwritten.`,
    );
  }
}

async function resolveSiteFile(site: Site, path: string, merged: string): Promise<void> {
  const id = siteFileId(path);
  const proposal = site.siteFiles.get(id);
  const page = proposal && (await loadPage(site, id, { proposal }, () => Promise.resolve(undefined)));
  const written = page?.state.written;
  const fresh = page && written?.created ? regenerated(site, page) : undefined;
  // The union holds all that either side has, and only Galley knows the order in which it belongs.
  const isGalleys = !!fresh && unordered(parseJson(fresh)) === unordered(parseJson(merged));
  site.target.write(path, isGalleys ? fresh : merged, true);
  if (isGalleys && page && written)
    site.store.write(id, { ...page.state, written: { ...written, hash: rememberBase(fresh) } }, true);
}

/** Rewrites all of `conflictedFiles` or none, and gives their paths. The caller holds the lock, and then reopens the site. */
export async function resolveMerge(site: Site): Promise<string[]> {
  const files = conflictedFiles(site);
  const merged = files
    .filter((path) => path !== SLUG_MAP_FILE)
    .map((path) => [path, mergedJson(site.target.text(path) ?? '', path)] as const);
  if (files.includes(SLUG_MAP_FILE)) saveSlugMap(site);
  for (const [path, text] of merged) await resolveSiteFile(site, path, text);
  return files;
}

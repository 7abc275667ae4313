import { posix } from 'node:path';
import { withoutExtension } from '../base/paths';
import type { SourcePage, SourceSite } from '../model/site';
import type { Unit } from '../model/unit';
import type { TargetPlatform } from '../platforms/types';
import type { ProposerInput } from '../review/proposals';
import { cleanRoute, DistinctPaths } from '../rules/site/names';
import { slugKey, type TargetFolder } from './target-folder';

export const urlOfStem = (stem: string): string => `/${stem.replace(/(^|\/)index$/, '')}`;

/** A path of the old site as the new one is asked for it: less the old base and the new, and any last slash. */
export function requestPath(url: string, site: SourceSite, basePath = ''): string {
  const withoutPrefix = (path: string, prefix: string): string =>
    prefix !== '' && `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length + 1) : path;
  const path = slugKey(url);
  const withoutBaseUrl = withoutPrefix(path, slugKey(site.baseUrl));
  const withoutBasePath = withoutPrefix(path, slugKey(basePath));
  const bothRemoved = withoutPrefix(withoutBaseUrl, slugKey(basePath));
  return `/${slugKey(basePath).startsWith(slugKey(site.baseUrl)) && withoutBasePath !== path ? withoutBasePath : bothRemoved}`;
}

/** Gives each published page its place: the one that it already has in the target, or else its old address. */
export function placePages(
  site: SourceSite,
  input: ProposerInput,
  target: TargetPlatform,
  existing: TargetFolder,
  inPlace: boolean,
): Unit[] {
  const pages = site.pages.filter(({ draft }) => !draft);
  const stems = new DistinctPaths(urlOfStem);
  const units = new Map<SourcePage, Unit>();
  const place = (page: SourcePage, wanted: string, candidates: string[]): void => {
    const stem = stems.take(wanted);
    units.set(page, { kind: 'page', sourcePath: page.path, page, stem, url: urlOfStem(stem), candidates });
  };
  const unplaced = (): SourcePage[] => pages.filter((page) => !units.has(page));
  const isFree = (path: string): boolean => !stems.has(withoutExtension(path));

  for (const page of pages) {
    const path = inPlace ? page.path : input.mappedPaths.get(page.path);
    if (path === undefined || !(inPlace || isFree(path))) continue;
    // Someone may have given the file its other extension.
    const there = existing.has(path) ? [path] : existing.pagesByStem.get(withoutExtension(path));
    place(page, withoutExtension(path), there?.slice(0, 1) ?? []);
  }
  // Versions of a page share its slug. The target's page is the one with the shortest address, the current one.
  for (const page of unplaced().toSorted((a, b) => a.route.length - b.route.length)) {
    const keys = [page.route, page.slug?.startsWith('/') ? page.slug : undefined, page.slug];
    const matches = keys.map((key) =>
      key === undefined ? [] : (existing.pagesBySlug.get(slugKey(key)) ?? []).filter(isFree),
    );
    const candidates = matches.find((paths) => paths.length > 0);
    if (candidates?.[0]) place(page, withoutExtension(candidates[0]), candidates);
  }

  const protectedFolders = target.protectedFolders.filter((name) => existing.hasFolder(name));
  const wanted = unplaced().map((page) => ({ page, ...wantedStem(page, site, input.settings.basePath) }));
  const spellings = new Map<string, string>();
  // A name that is clean already has first claim, so that a new file cannot take over its address.
  for (const { page, stem: own } of wanted.sort((a, b) => Number(a.isRenamed) - Number(b.isRenamed))) {
    let stem = withFoldersAsFirstSpelled(own, spellings);
    if (target.isReserved(stem) || protectedFolders.some((name) => stem.startsWith(`${name}/`))) {
      stem = `pages/${stem.replaceAll('node_modules/', 'node-modules/')}`;
    }
    const twin = stem.endsWith('/index') ? stem.slice(0, -'/index'.length) : `${stem}/index`;
    const [there] = [stem, twin].flatMap((each) => existing.pagesByStem.get(each) ?? []).filter(isFree);
    place(page, there ? withoutExtension(there) : stem, there ? [there] : []);
  }
  return pages.flatMap((page) => units.get(page) ?? []);
}

/** Folders that differ only by case are one folder on Windows and macOS. */
function withFoldersAsFirstSpelled(stem: string, spellings: Map<string, string>): string {
  return stem.split('/').reduce((folder, name) => {
    if (!spellings.has(folder.toLowerCase())) spellings.set(folder.toLowerCase(), folder);
    return `${spellings.get(folder.toLowerCase())}/${name}`;
  });
}

function wantedStem(page: SourcePage, site: SourceSite, basePath?: string): { stem: string; isRenamed: boolean } {
  const old = requestPath(site.baseUrl + page.route, site, basePath);
  const route = cleanRoute(old, { isKnown: page.url !== undefined });
  const isIndex = /^(index|readme)\.\w+$/i.test(posix.basename(page.path)) && !route.endsWith('/index');
  return { stem: route === '' ? 'index' : isIndex ? `${route}/index` : route, isRenamed: `/${route}` !== old };
}

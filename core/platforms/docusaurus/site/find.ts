import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';

const CONFIG_NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `docusaurus.config.${extension}`);
const SIDEBAR_NAMES = ['ts', 'js', 'json', 'mjs', 'cjs'].map((extension) => `sidebars.${extension}`);
const LIKELY_FOLDERS = ['website', 'docs', 'site', 'documentation', 'docusaurus', 'www', 'apps', 'packages'];
const UNLIKELY_FOLDER = /^(\.|(node_modules|build|dist|examples?|templates?|tests?|__tests__|(__)?fixtures(__)?)$)/;
const SEARCH_DEPTH = 3;

export const CATEGORY_FILE = /(^|\/)_category_\.(json|ya?ml)$/;

export function firstFile(folder: Folder, dir: string, names: string[]): string | undefined {
  return names.map((name) => posix.join(dir, name)).find((path) => folder.isFile(path));
}

export const configFileIn = (folder: Folder, dir: string): string | undefined => firstFile(folder, dir, CONFIG_NAMES);
export const sidebarsFileIn = (folder: Folder, dir: string): string | undefined =>
  firstFile(folder, dir, SIDEBAR_NAMES);

/** The version range of Docusaurus that a folder's package.json asks for. */
export function docusaurusRange(folder: Folder, dir: string): string | undefined {
  const manifest = folder.textOrEmpty(posix.join(dir, 'package.json'));
  return /"@docusaurus\/(?:core|preset-classic)"\s*:\s*"([^"]*)"/.exec(manifest)?.[1];
}

/** The folder of the Docusaurus site in the opened folder, which is `.` for that folder itself. */
export function findDocusaurusSite(folder: Folder): string | undefined {
  const candidates = shallowFolders(folder);
  const hasSiteFiles = (dir: string): boolean =>
    sidebarsFileIn(folder, dir) !== undefined ||
    folder.isFolder(posix.join(dir, 'versioned_docs')) ||
    docusaurusRange(folder, dir) !== undefined;
  const hasCategories = (): boolean =>
    folder.walk(folder.isFolder('docs') ? 'docs' : '.').some((path) => CATEGORY_FILE.test(path));
  return (
    candidates.find((dir) => configFileIn(folder, dir)) ??
    candidates.filter((dir) => dir === '.' || LIKELY_FOLDERS.includes(dir)).find(hasSiteFiles) ??
    (hasCategories() ? '.' : undefined)
  );
}

/** Nearest first, and among equals the usual names first. */
function shallowFolders(folder: Folder): string[] {
  const rank = (name: string): number => LIKELY_FOLDERS.indexOf(name) + 1 || LIKELY_FOLDERS.length + 1;
  const children = (dir: string): string[] =>
    [...folder.entries(dir)]
      .filter(([name, kind]) => kind === 'folder' && !UNLIKELY_FOLDER.test(name))
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([name]) => posix.join(dir, name));
  const levels = [['.']];
  for (let depth = 0; depth < SEARCH_DEPTH; depth++) levels.push((levels[depth] ?? []).flatMap(children));
  return levels.flat();
}

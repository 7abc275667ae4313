import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import { readFrontmatter } from '../../markdown/frontmatter';
import { contentFiles } from '../../rules/site/files';

export interface Section {
  /** The first name of its pages' addresses. */
  url: string;
  label: string;
}

const GUIDES: Section = { url: 'docs', label: 'Guides' };
const CHANGELOG: Section = { url: 'changelog', label: 'Changelog' };
export const CUSTOM_BLOCKS: Section = { url: '', label: '' };

/** By the name of their folder, in the order of the site's tabs. */
export const SECTIONS = new Map<string, Section>([
  ['docs', GUIDES],
  ['recipes', { url: 'recipes', label: 'Recipes' }],
  ['reference', { url: 'reference', label: 'API Reference' }],
  ['changelog', CHANGELOG],
  ['changelogs', CHANGELOG],
  ['custom_pages', { url: 'page', label: 'Pages' }],
  ['custom_blocks', CUSTOM_BLOCKS],
]);

const VERSION = /^v\d+(\.\d+)*(-[\w.]+)?$/;
const SAMPLE_SIZE = 60;
const OWN_SYNTAX = /^\[block:[\w-]+\]\s*\{|\]\((doc|ref):[\w-]+[)#]/m;

export interface Location {
  section: Section;
  /** The folder that holds the section's categories. */
  root: string;
  version?: string;
}

/** Where a file stands in an export or a synced repository. Nothing for one in no section's or version's folder. */
export function locate(path: string): Location | undefined {
  const names = path.split('/').slice(0, -1);
  let at = names.findIndex((name) => SECTIONS.has(name));
  // A whole project may itself be kept in `docs`, or in a folder of versions there.
  if (names[at] === 'docs' && /^(docs|custom_pages|custom_blocks)$/.test(names[at + 1] ?? '')) at++;
  const versionAt = names.findIndex((name) => VERSION.test(name));
  const version = versionAt >= 0 && (at < 0 || versionAt < at) ? names[versionAt] : undefined;
  if (at < 0 && !version) return undefined;
  return {
    section: SECTIONS.get(names[at] ?? '') ?? GUIDES,
    root: names.slice(0, (at < 0 ? versionAt : at) + 1).join('/'),
    version,
  };
}

export const LOOSE: Location = { section: GUIDES, root: '' };

/** Whether the project is in the newer layout, whose pages are MDX. */
export function hasOrderFiles(folder: Folder, files: readonly string[]): boolean {
  const folders = new Set(files.flatMap((path) => [posix.dirname(path), posix.dirname(posix.dirname(path))]));
  return ['docs', ...folders].some((path) => folder.isFile(`${path}/_order.yaml`));
}

function looksLikeReadMe(text: string): boolean {
  const data = readFrontmatter(text)?.data ?? {};
  // Blog engines have excerpts too.
  const hasExcerpt = 'excerpt' in data && !['layout', 'date', 'permalink', 'author', 'tags'].some((key) => key in data);
  const hasCategory =
    /^[\da-f]{24}$/.test(String(data.category)) || 'uri' in Object(data.category) || 'categorySlug' in data;
  return (
    hasExcerpt || hasCategory || ('slug' in data && 'hidden' in data && 'createdAt' in data) || OWN_SYNTAX.test(text)
  );
}

export function isReadMeProject(folder: Folder): boolean {
  const files = contentFiles(folder);
  if (hasOrderFiles(folder, files)) return true;
  const sample = files.filter((_, index) => index % Math.ceil(files.length / SAMPLE_SIZE) === 0);
  return (
    sample.length > 0 && sample.filter((path) => looksLikeReadMe(folder.textOrEmpty(path))).length * 3 >= sample.length
  );
}

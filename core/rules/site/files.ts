import { posix } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { isMarkdownFile } from '../../base/paths';
import type { Folder } from '../../files/folder';
import { attempt } from '../../model/errors';
import { decodePath, splitAddress } from '../address';
import type { Destination } from '../source';
import ignore from 'ignore';

export const MARKDOWN_FILE = /\.(mdx?|markdown)$/i;
const INDEX_FILES = ['index.md', 'index.mdx', 'README.md', 'readme.md', '_index.md'];
const PAGE_ENDINGS = ['', '.md', '.mdx', '.markdown', ...INDEX_FILES.map((name) => `/${name}`)];

/** The value in a JSON or YAML file, if it has one. */
export function readData(folder: Folder, path: string): unknown {
  const text = folder.textOrEmpty(path);
  return attempt(() => (path.endsWith('.json') ? JSON.parse(text) : parseYaml(text, { logLevel: 'silent' })));
}

/** The Markdown files that are content: not in a dot folder, ignored by git, or part of a site that Galley wrote. */
export function contentFiles(folder: Folder): string[] {
  const ignored = ignore().add(folder.textOrEmpty('.gitignore'));
  const isIgnored = (path: string): boolean => ignore.isPathValid(path) && ignored.ignores(path);
  const skips = (path: string): boolean =>
    posix.basename(path).startsWith('.') ||
    isIgnored(`${path}/`) ||
    ['docs.json', 'slug-map.csv'].some((name) => folder.isFile(`${path}/${name}`));
  return folder.walk('.', skips).filter((path) => MARKDOWN_FILE.test(path) && !isIgnored(path));
}

/** The names that lead to a page. An index has its folder's. */
export function placeOf(path: string): string[] {
  const names = path.replace(MARKDOWN_FILE, '').split('/');
  return /^(_?index|readme)$/i.test(names.at(-1) ?? '') ? names.slice(0, -1) : names;
}

export const textIn = (value: unknown): string | undefined =>
  (typeof value === 'string' || typeof value === 'number') && value !== '' ? String(value) : undefined;

export const asFile = (path: string, suffix = ''): Destination => ({ kind: 'file', path, suffix });

/** Follows an address that names a file, as GitHub does. */
export function resolveFile(
  folder: Folder,
  pages: ReadonlyMap<string, unknown>,
  href: string,
  from: string,
): Destination {
  const { path: written, suffix } = splitAddress(href);
  const base = written.startsWith('/') ? '.' : posix.dirname(from);
  const decoded = decodePath(written);
  // macOS and Windows find a name in either Unicode form.
  for (const spelling of new Set([decoded, written, decoded.normalize('NFC'), decoded.normalize('NFD')])) {
    const path = posix.join(base, spelling);
    const stem = path.replace(/(\/index)?\.html$|\/$/, '');
    const page = PAGE_ENDINGS.map((ending) => posix.normalize(stem + ending)).find((each) => pages.has(each));
    if (page) return { kind: 'page', path: page, suffix };
    if (folder.isFile(path)) return asFile(path, suffix);
  }
  return { kind: 'missing', wanted: posix.join('/', base, decoded) };
}

const NEVER_PUBLISHED = /(^|\/)(readme|license|changelog|contributing|contribute)\.md$|^skill\.md$/i;

export const isSnippetPath = (path: string): boolean => /^_?snippets\//.test(path);

/** Whether a file is a page or a snippet. */
export const isDocument = (path: string): boolean => isMarkdownFile(path) && !NEVER_PUBLISHED.test(path);

export const fieldOf = (value: unknown, key: string): unknown => (Object(value) as Record<string, unknown>)[key];

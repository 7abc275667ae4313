import { posix } from 'node:path';
import ignore from 'ignore';
import type { Folder } from '../../files/folder';
import { readFrontmatter } from '../../markdown/frontmatter';
import type { SourcePage, SourceRedirect, SourceSite } from '../../model/site';

const NEVER_PUBLISHED = /(^|\/)(readme|license|changelog|contributing|contribute)\.md$|^skill\.md$/i;

export const isSnippetPath = (path: string): boolean => /^_?snippets\//.test(path);

function readOr(folder: Folder, path: string, fallback: string): string {
  try {
    return folder.readText(path).replace(/^\uFEFF/, '');
  } catch {
    return fallback;
  }
}

/** A JSON file's data with each `$ref` followed, or nothing for one that cannot be read. */
function readJson(folder: Folder, path: string, within: string[] = []): unknown {
  if (within.includes(path)) return undefined;
  try {
    return JSON.parse(readOr(folder, path, 'null'), (_key, value: { $ref?: unknown } | null) =>
      typeof value?.$ref === 'string'
        ? readJson(folder, posix.join(posix.dirname(path), value.$ref), [...within, path])
        : value,
    );
  } catch {
    return undefined;
  }
}

/** Whether a file is a page or a snippet. */
export const isDocument = (path: string): boolean => /\.mdx?$/i.test(path) && !NEVER_PUBLISHED.test(path);

/** The files that a site with this `.mintignore` does not ignore. */
export function publishedAmong(paths: readonly string[], mintignore: string): string[] {
  const ignored = ignore().add(mintignore);
  return paths.filter((path) => !ignored.ignores(path));
}

/** The Markdown files of a Mintlify site that it does not ignore: its pages and its snippets. */
export function markdownFiles(folder: Folder): string[] {
  const paths = folder.walk('.', (path) => posix.basename(path).startsWith('.'));
  return publishedAmong(paths.filter(isDocument), readOr(folder, '.mintignore', ''));
}

/** A file that another imports is a snippet, wherever it lies. */
export function readMintlifySite(folder: Folder, importsOf: (path: string, text: string) => string[]): SourceSite {
  const config = (readJson(folder, 'docs.json') ?? readJson(folder, 'mint.json') ?? {}) as Record<string, unknown>;
  const imported = new Set<string>();
  const pages = markdownFiles(folder).flatMap((path) => {
    const text = readOr(folder, path, '');
    for (const file of importsOf(path, text)) imported.add(file);
    return isSnippetPath(path) ? [] : [describePage(path, text)];
  });
  const listed = Array.isArray(config.redirects) ? (config.redirects as Record<string, unknown>[]) : [];
  const redirects = listed.flatMap((rule): SourceRedirect[] =>
    typeof rule?.source === 'string' && typeof rule.destination === 'string'
      ? [{ from: rule.source, to: rule.destination }]
      : [],
  );
  return {
    baseUrl: '/',
    branding: { name: typeof config.name === 'string' ? config.name : posix.basename(folder.root), navbarLinks: [] },
    pages: pages.filter(({ path }) => !imported.has(path)),
    navigation: [],
    redirects,
    findings: [],
    needsTrust: false,
  };
}

function describePage(path: string, text: string): SourcePage {
  const data = readFrontmatter(text)?.data ?? {};
  const textOf = (key: string): string | undefined => (typeof data[key] === 'string' ? data[key] : undefined);
  const route = path.replace(/\.mdx?$/i, '').replace(/(^|\/)index$/, '');
  const slug = textOf('slug');
  return {
    path,
    route,
    // A slug left from Docusaurus is the address that the page had there.
    url: slug?.startsWith('/') ? slug : `/${route}`,
    slug,
    title: textOf('title') ?? (posix.basename(route) || 'Home'),
    description: textOf('description'),
    draft: false,
    hidden: data.hidden === true,
  };
}

import { posix } from 'node:path';
import { withoutMarkdownExtension } from '../../../base/paths';
import { capitalised } from '../../../base/words';
import type { Folder } from '../../../files/folder';
import { readFrontmatter } from '../../../markdown/frontmatter';
import { siteOf, type SourcePage, type SourceSite } from '../../../model/site';
import { isDocument, isSnippetPath } from '../../../rules/site/files';
import { textOf } from '../../../script/values';
import { brandingOf, redirectsOf, type Config } from './config';
import ignore from 'ignore';

/** The files that a site with this `.mintignore` does not ignore. */
export function publishedAmong(paths: readonly string[], mintignore: string): string[] {
  if (mintignore === '') return [...paths];
  const ignored = ignore().add(mintignore);
  return paths.filter((path) => !ignored.ignores(path));
}

/** The site's pages and snippets, from its root. A folder that Galley has migrated it into is no part of it. */
function markdownFiles(folder: Folder, root: string): string[] {
  const isTarget = (path: string): boolean =>
    folder.isFile(`${path}/slug-map.csv`) || folder.isFolder(`${path}/.galley`);
  const paths = folder
    .walk(root, (path) => posix.basename(path).startsWith('.') || isTarget(path))
    .map((path) => (root === '.' ? path : path.slice(root.length + 1)));
  return publishedAmong(paths.filter(isDocument), folder.textOrEmpty(posix.join(root, '.mintignore')));
}

/** A file that another imports is a snippet, wherever it lies. */
export function readMintlifySite(
  folder: Folder,
  config: Config,
  importsOf: (path: string, text: string) => string[],
): SourceSite {
  const imported = new Set<string>();
  const pages = markdownFiles(folder, config.root).flatMap((name) => {
    const path = posix.join(config.root, name);
    const text = folder.textOrEmpty(path);
    for (const file of importsOf(path, text)) imported.add(file);
    return isSnippetPath(name) ? [] : [describePage(path, name, text)];
  });
  const branding = brandingOf(config, folder);
  const unimported = pages.filter(({ path }) => !imported.has(path));
  return siteOf(branding.name, { branding, pages: unimported, redirects: redirectsOf(config) });
}

function describePage(path: string, name: string, text: string): SourcePage {
  const data = readFrontmatter(text)?.data ?? {};
  const route = withoutMarkdownExtension(name).replace(/(^|\/)index$/, '');
  const slug = textOf(data.slug);
  const words = posix.basename(route).replace(/[-_]+/g, ' ') || 'Home';
  return {
    path,
    route,
    // A slug left from Docusaurus is the address that the page had there.
    url: slug?.startsWith('/') ? slug : `/${route}`,
    slug,
    title: textOf(data.title) ?? textOf(data.sidebarTitle) ?? capitalised(words),
    description: textOf(data.description),
    draft: false,
    hidden: data.hidden === true,
  };
}

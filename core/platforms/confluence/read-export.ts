import { basename, posix } from 'node:path';
import type { Folder } from '../../files/folder';
import { find, findAll, wordsOf, type HtmlElement } from '../../html/tree';
import { decodePath } from '../../rules/address';
import type { Space } from './find';
import { parseOrEmpty, wikiPage, type ReadSpace, type WikiPage } from './wiki-page';

export const SPACE_SEPARATOR = ' : ';
const BASE_ATTRIBUTE = 'data-base-url="';

export const withId = (within: HtmlElement, id: string): HtmlElement | undefined =>
  find(within, ({ attributes }) => attributes.id === id);

const linksIn = (element: HtmlElement | undefined): HtmlElement[] =>
  element ? findAll(element, ({ name }) => name === 'a') : [];

/** Reads each page's header, and the tree in `index.html`. `prefix` keeps the routes of several spaces apart. */
export function readExport(folder: Folder, { dir, files }: Space, prefix: string): ReadSpace {
  const pathOf = (link: HtmlElement | undefined): string => posix.join(dir, decodePath(link?.attributes.href ?? ''));
  const indexPath = posix.join(dir, 'index.html');
  const index = parseOrEmpty(folder.textOrEmpty(indexPath));
  const [, key, indexName] = /^(\S+) \((.*)\)$/.exec(wordsOf(find(index, ({ name }) => name === 'title'))) ?? [];
  const space: ReadSpace = { name: indexName ?? '', key, pages: [], roots: [] };
  const trails = new Map<WikiPage, string[]>();

  for (const path of files) {
    const text = folder.textOrEmpty(path);
    const header = parseOrEmpty(
      text.slice(0, Math.max(0, text.indexOf('id="content"'), text.indexOf('id="main-content"'))),
    );
    const crumbs = linksIn(withId(header, 'breadcrumbs'));
    const heading = wordsOf(withId(header, 'title-text'));
    const own = `${wordsOf(crumbs[0])}${SPACE_SEPARATOR}`;
    const cut = heading.startsWith(own) ? own : heading.slice(0, heading.indexOf(SPACE_SEPARATOR) + 3);
    const title = (cut.endsWith(SPACE_SEPARATOR) ? heading.slice(cut.length) : heading) || posix.parse(path).name;
    const page = wikiPage(path, 'export', title, prefix + title.replaceAll('/', ' ').toLowerCase());
    page.id = /(?:^|_)(\d+)$/.exec(posix.parse(path).name)?.[1];
    space.name ||= wordsOf(crumbs[0]);
    space.base ??= baseIn(text);
    space.pages.push(page);
    trails.set(page, crumbs.slice(1).map(pathOf));
  }

  space.name ||= basename(folder.absolute(dir));
  const byPath = new Map(space.pages.map((page) => [page.path, page]));
  const home = byPath.get(indexPath);
  if (home) Object.assign(home, { title: space.name, route: prefix.slice(0, -1), names: [] });
  const placed = new Set<WikiPage | undefined>(home && [home]);
  const place = (page: WikiPage | undefined, parent: WikiPage | undefined): WikiPage | undefined => {
    if (!page || placed.has(page)) return parent;
    placed.add(page);
    (parent?.children ?? space.roots).push(page);
    return page;
  };
  const visit = (element: HtmlElement, parent: WikiPage | undefined): void => {
    const own = element.name === 'li' ? place(byPath.get(pathOf(linksIn(element)[0])), parent) : parent;
    for (const child of element.children) if ('children' in child) visit(child, own);
  };
  visit(index, undefined);

  // With no tree in the index, the breadcrumbs give it. Parents have the shorter trails, so they are placed first.
  const isPlaced = (path: string): boolean => placed.has(byPath.get(path));
  const hasTree = space.roots.length > 0;
  for (const [page, trail] of [...trails].sort(([, a], [, b]) => a.length - b.length)) {
    if (hasTree) page.hidden = !placed.has(page);
    else place(page, byPath.get(trail.findLast(isPlaced) ?? ''));
  }
  if (home) space.roots.unshift(home);
  return space;
}

/** Each embedded attachment records the wiki that it came from. */
function baseIn(text: string): URL | undefined {
  const at = text.indexOf(BASE_ATTRIBUTE) + BASE_ATTRIBUTE.length;
  const address = at < BASE_ATTRIBUTE.length ? '' : text.slice(at, text.indexOf('"', at));
  return /^https?:/.test(address) && URL.canParse(address) ? new URL(address) : undefined;
}

/** Gives pages the addresses that the wiki had, where those are known, and the ones of the export as static files. */
export function addUrls({ pages, key, base }: ReadSpace, prefix: string): void {
  const context = base?.pathname.replace(/\/$/, '') ?? '';
  for (const page of pages) {
    const file = `/${prefix}${posix.basename(page.path)}`;
    page.url = file;
    if (!key || !base || !page.id) continue;
    const byId = `${context}/spaces/${key}/pages/${page.id}`;
    Object.assign(page, { url: byId, aliases: [file, `${byId}/:slug*`] });
    // Server and Data Center name a page by its title, where that is plain.
    if (!base.hostname.endsWith('.atlassian.net') && /^[\w -]+$/.test(page.title))
      page.aliases.push(`${context}/display/${key}/${page.title.replaceAll(' ', '+')}`);
  }
}

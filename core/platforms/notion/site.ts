import { basename } from 'node:path';
import type { Folder } from '../../files/folder';
import { siteOf, type NavItem, type SourcePage, type SourceSite } from '../../model/site';
import { cleanName, DistinctPaths } from '../../rules/site/names';
import type { Settings } from '../../settings/schema';
import { readFolderName } from './names';
import type { ExportedPage, PageTree } from './tree';

export function readNotionSite(folder: Folder, tree: PageTree, { oldSiteUrl }: Settings): SourceSite {
  const pages: SourcePage[] = [];
  const routes = new DistinctPaths();
  const place = (siblings: ExportedPage[], above: string): NavItem[] => {
    // Namesakes are numbered by file name, so that reordering them in Notion swaps no addresses.
    const byName = siblings.toSorted((a, b) => (a.path < b.path ? -1 : 1));
    const routeOf = new Map(byName.map((page) => [page, routes.take(above + cleanName(page.title))]));
    return siblings.map((page): NavItem => {
      const { path, title, children } = page;
      const route = routeOf.get(page) ?? '';
      pages.push({ path, title, route, url: oldSiteUrl && publishedUrl(page), draft: false, hidden: false });
      if (children.length === 0) return { type: 'page', path };
      return { type: 'group', label: title, indexPath: path, items: place(children, `${route}/`) };
    });
  };
  const items = place(tree.roots, '');
  const [first, second] = tree.roots;
  const name = first && !second ? first.title : readFolderName(basename(folder.root)).title;
  return siteOf(/Export(Block)?-[\da-f]{8}-/.test(name) ? 'Documentation' : name, {
    origin: oldSiteUrl && new URL(oldSiteUrl).origin,
    pages,
    navigation: [{ label: 'Documentation', items }],
    findings: tree.findings,
  });
}

/** Where a Notion site serves a page. */
function publishedUrl({ id, title, columns }: ExportedPage): string | undefined {
  const words = columns ? [] : (title.match(/[A-Za-z\d]+/g) ?? []);
  return id && `/${[...words, id].join('-')}`;
}

import { basename, posix } from 'node:path';
import type { Folder } from '../../files/folder';
import { childrenNamed, findAll, isElement, wordsOf, type HtmlElement } from '../../html/tree';
import { decodePath } from '../../rules/address';
import type { Space } from './find';
import { parseOrEmpty, wikiPage, type ReadSpace, type WikiPage } from './wiki-page';

/** The format has no title. A page's only H1 stands for it, if nothing comes before and it holds only words. */
export function titleHeading(root: HtmlElement): HtmlElement | undefined {
  const body = childrenNamed(root, 'ac:confluence')[0] ?? root;
  const first = body.children.find((child) => isElement(child) || child.value.trim() !== '');
  const [heading, ...others] = childrenNamed(body, 'h1');
  const holdsMore = heading && findAll(heading, ({ name }) => /^(a|img|ac:.*)$/.test(name)).length > 0;
  return heading === first && others.length === 0 && !holdsMore && wordsOf(heading) ? heading : undefined;
}

const spaced = (name: string): string => (name.includes(' ') ? name : decodePath(name).replace(/[-_+]+/g, ' '));

/** Folders give the tree: the pages in `Guide/` are the children of `Guide.xml`. */
export function readStorage(folder: Folder, { dir, files }: Space, prefix: string): ReadSpace {
  const byStem = new Map<string, WikiPage>();
  const pages = files.map((path) => {
    const stem = posix.relative(dir, path).replace(/\.\w+$/, '');
    const name = spaced(posix.basename(stem));
    const text = folder.textOrEmpty(path);
    const title = (text.includes('<h1') && wordsOf(titleHeading(parseOrEmpty(text)))) || name;
    const page = { ...wikiPage(path, 'storage', title, prefix + stem), names: [name, title] };
    if (!byStem.has(stem)) byStem.set(stem, page);
    return { stem, page };
  });

  const roots: WikiPage[] = [];
  const listFor = (stem: string): WikiPage[] => {
    const parentStem = posix.dirname(stem);
    if (parentStem === '.') return roots;
    const known = byStem.get(parentStem);
    if (known) return known.children;
    const group = wikiPage('', 'storage', spaced(posix.basename(parentStem)), '');
    byStem.set(parentStem, group);
    listFor(parentStem).push(group);
    return group.children;
  };
  for (const { stem, page } of pages) listFor(stem).push(page);
  const name = spaced(basename(folder.absolute(dir)));
  return { name, roots, pages: pages.map(({ page }) => page) };
}

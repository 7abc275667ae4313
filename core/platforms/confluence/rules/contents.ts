import { find, hasClass, makeElement, makeText, type HtmlElement } from '../../../html/tree';
import { macroName, parameter, setting } from '../macro';
import type { ConfluenceRule } from '../rule';
import type { WikiPage } from '../wiki-page';

function contentsList(pages: WikiPage[], depth: number): HtmlElement[] {
  const items = pages.map(({ path, title, names, children }) => {
    const link = makeElement('a', { href: path && encodeURIComponent(names[0] ?? title) }, [makeText(title)]);
    return makeElement('li', {}, [link, ...(depth > 1 ? contentsList(children, depth - 1) : [])]);
  });
  return items.length > 0 ? [makeElement('ul', {}, items)] : [];
}

export const contents: ConfluenceRule = {
  id: 'contents',
  title: 'Table of contents',
  description: 'Removes a table of contents, which the new site shows itself, and writes out a list of child pages.',
  read(element, page, { wiki }) {
    const macro = macroName(element);
    if (macro === 'toc' || hasClass(element, 'toc-macro')) return { as: 'nothing' };
    if (macro !== 'children') return undefined;
    const named = parameter(element, 'page');
    const title = named && find(named, ({ name }) => name === 'ri:page')?.attributes['ri:content-title'];
    const parent = named ? wiki.titled(title ?? setting(element, 'page')) : wiki.byPath.get(page.path);
    if (!parent?.children.length) return undefined;
    const depth = setting(element, 'all') === 'true' ? Infinity : Number(setting(element, 'depth')) || 1;
    const shown = parent.children.slice(0, Number(setting(element, 'first')) || undefined);
    return { as: 'contents', children: contentsList(shown, depth) };
  },
};

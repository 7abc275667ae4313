import type { ConfluenceRule } from '../rule';
import { hasClass, makeElement, makeText, type HtmlElement } from '../../html/tree';
import { macroName, parameter, setting } from '../macro';
import type { WikiPage } from '../wiki-page';

function listOf(pages: WikiPage[], isDeep: boolean): HtmlElement[] {
  const items = pages.map(({ path, title, names, children }) => {
    const link = makeElement('a', { href: path && encodeURIComponent(names[0] ?? title) }, [makeText(title)]);
    return makeElement('li', {}, [link, ...(isDeep ? listOf(children, true) : [])]);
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
    const children = macro === 'children' && !parameter(element, 'page') ? wiki.byPath.get(page.path)?.children : [];
    if (!children?.length) return undefined;
    return { as: 'contents', children: listOf(children, setting(element, 'all') === 'true') };
  },
};

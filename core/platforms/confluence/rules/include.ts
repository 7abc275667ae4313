import { find } from '../../../html/tree';
import { macroName } from '../macro';
import type { ConfluenceRule } from '../rule';

export const include: ConfluenceRule = {
  id: 'include',
  title: 'Included page',
  description: 'Shows an included page as a snippet. An excerpt, or a page that is not here, becomes a link.',
  read(element, page, { wiki }) {
    const macro = macroName(element);
    if (macro !== 'include' && macro !== 'excerpt-include') return undefined;
    const path = macro === 'include' ? wiki.includedBy(element, page.path) : undefined;
    if (path !== undefined) return { as: 'include', path };
    const link = find(element, ({ name }) => name === 'ac:link');
    const what = macro === 'include' ? 'a page that is missing, or that includes this one' : 'an excerpt of a page';
    const flag = `Confluence showed ${what} here. This links to it.`;
    return link && { as: 'tag', name: 'p', children: [link], flag };
  },
};

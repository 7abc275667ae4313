import { edit } from '../../../rules/layout';
import type { Rule } from '../../../rules/page';
import { ORDER_KEYS } from '../../../rules/site/navigation';

export const frontmatter: Rule = {
  id: 'frontmatter',
  title: 'Frontmatter',
  description: 'Removes the keys that gave the order of pages, which the navigation now holds.',
  apply(page) {
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    for (const { name, lines } of entries) {
      if (ORDER_KEYS.includes(name) || (/^(draft|hidden)$/.test(name) && data[name] === false)) {
        page.propose({ summary: `Remove ${name}`, edits: [edit(lines, '')], removes: [lines] });
      }
    }
  },
};

import type { Link } from 'mdast';
import { attributeOf } from '../../../markdown/elements';
import { rangeOf } from '../../../markdown/parse';
import type { Edit } from '../../../model/change';
import { edit } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf } from '../fixes';

export const emptyLink: Check = {
  id: 'mdx-empty-link',
  title: 'Empty link',
  severity: 'error',
  help: {
    text: 'A link with no address leads nowhere. One with no words cannot be seen, and is a warning. The fix keeps the words and removes the link, for review.',
    examples: [{ bad: 'Read the [guide]().\n', good: 'Read the [guide](https://example.com/guide).\n' }],
  },
  run(page, report) {
    for (const node of page.document.links) {
      if (node.type !== 'link') continue;
      const fix = fixOf(page, 'Remove the link', unlink(node), 'review');
      if (node.url.trim() === '') {
        const message = 'This link is empty: it has no address. Add one, or remove the link.';
        report({ ...rangeOf(node), message, fix });
      } else if (node.children.every((child) => child.type === 'text' && child.value.trim() === '')) {
        const message = 'This link is empty: it has no words, so nobody can see it. Add some, or remove it.';
        report({ ...rangeOf(node), message, fix, severity: 'warning' });
      }
    }
    for (const element of page.document.elements) {
      const href = attributeOf(element, 'href');
      if (href?.text?.trim() !== '') continue;
      // A component takes an empty href for none.
      const severity = element.name === 'a' ? undefined : 'warning';
      report({ ...href, message: 'This href is empty. Add an address, or remove it.', severity });
    }
  },
};

/** Removes a link and keeps its words. */
export function unlink(link: Link): Edit[] {
  const { start, end } = rangeOf(link);
  const last = link.children.at(-1);
  if (!last) return [edit({ start, end }, '')];
  return [edit({ start, end: start + 1 }, ''), edit({ start: rangeOf(last).end, end }, '')];
}

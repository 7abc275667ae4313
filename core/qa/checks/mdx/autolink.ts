import { linkChange } from '../../../rules/markdown/autolinks';
import type { Check } from '../../types';
import { fixOf } from '../fixes';
import { bodyFault } from './fault';

export const autolink: Check = {
  id: 'mdx-autolink',
  title: 'Link in angle brackets',
  severity: 'error',
  help: {
    text: 'MDX reads an address in angle brackets as a tag, and fails.',
    examples: [{ bad: 'See <https://example.com>.\n', good: 'See [https://example.com](https://example.com).\n' }],
  },
  run(page, report) {
    if (!bodyFault(page)) return;
    for (const link of page.document.autolinks) {
      const { summary, edits } = linkChange(page, link);
      const fix = fixOf(page, summary, edits, 'safe');
      report({
        ...link,
        message: 'An address in angle brackets does not compile in MDX. Write it as [text](address).',
        fix,
      });
    }
  },
};

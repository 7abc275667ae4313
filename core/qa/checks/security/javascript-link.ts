import { rangeOf } from '../../../markdown/parse';
import { removal } from '../../../rules/layout';
import { attributeRemoval } from '../../../rules/tag-edits';
import type { Check } from '../../types';
import { fixOf } from '../fixes';
import { unlink } from '../mdx/empty-link';

const ADDRESS_PROP = /^(href|src|to|action|formaction|data|xlink:?href)$/i;
const MESSAGE = 'This javascript: address runs code in the reader’s browser. Remove it, or link to a page.';

/** Browsers skip spaces and control characters when they read a scheme. */
const runsCode = (url: string): boolean => /^(javascript|vbscript):/i.test(url.replace(/[\s\p{Cc}]/gu, ''));

export const javascriptLink: Check = {
  id: 'security-javascript-link',
  title: 'javascript: link',
  severity: 'warning',
  help: {
    text: 'A `javascript:` address runs code when it is followed. The fix removes the address and keeps the words, for review.',
    examples: [
      { bad: '[Go back](javascript:history.back())\n', good: 'Go back\n' },
      { bad: '<a href="javascript:void(0)">Menu</a>\n', good: '<a>Menu</a>\n' },
    ],
  },
  run(page, report) {
    const { document } = page;
    for (const node of document.links) {
      if (!runsCode(node.url)) continue;
      const edits = node.type === 'link' ? unlink(node) : [removal(document, rangeOf(node))];
      report({ ...rangeOf(node), message: MESSAGE, fix: fixOf(page, 'Remove the link', edits, 'review') });
    }
    for (const attribute of document.tags.flatMap(({ attributes }) => attributes)) {
      const { name, text = '', start, end } = attribute;
      if (!ADDRESS_PROP.test(name) || !runsCode(text)) continue;
      const fix = fixOf(page, `Remove ${name}`, [attributeRemoval(document, attribute)], 'review');
      report({ start, end, message: MESSAGE, fix });
    }
  },
};

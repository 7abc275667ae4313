import { rangeOf } from '../../../markdown/parse';
import type { Check } from '../../types';

// Not where it is more likely an index, as in `rows[0][1]` or `find()['hits'][0]`.
const REFERENCE = /(?<![\w\])\\])\[(?!['"\d])([^[\]\n]{1,200})\]\[([^[\]\n]{0,200})\](?![[(])/g;

export const linkUndefined: Check = {
  id: 'link-undefined',
  title: 'Reference with no definition',
  severity: 'warning',
  help: {
    text: 'A `[text][name]` link needs a `[name]: address` line in the same file. Without one, readers see the brackets.',
    examples: [{ bad: 'See [the site][home].\n', good: 'See [the site][home].\n\n[home]: https://example.com\n' }],
  },
  run({ text, document }, report) {
    for (const node of document.texts) {
      if (!node.value.includes('][')) continue;
      const { start, end } = rangeOf(node);
      for (const { 0: whole, 1: label, 2: name, index } of text.slice(start, end).matchAll(REFERENCE)) {
        const message = `[${name || label}] is not defined. Add a "[${name || label}]: address" line, or escape the brackets.`;
        report({ start: start + index, end: start + index + whole.length, message });
      }
    }
  },
};

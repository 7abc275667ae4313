import { rangeOf } from '../../../markdown/parse';
import { edit } from '../../../rules/layout';
import type { Rule } from '../../../rules/page';

const UNREAD_BOLD = /(?<![\\*])\*\*([^*\n]*[^*\s\\])( *)\*\*(?!\*)/g;

export const emphasis: Rule = {
  id: 'bold',
  title: 'Bold text',
  description: 'Mends bold text that ends in a space or a colon, where Markdown would show the asterisks.',
  apply(page) {
    for (const node of page.document.texts) {
      if (!node.value.includes('**')) continue;
      const range = rangeOf(node);
      const written = page.text.slice(range.start, range.end);
      for (const { 0: whole, 1: words = '', 2: gap = '', index } of written.matchAll(UNREAD_BOLD)) {
        const [start, end] = [range.start + index, range.start + index + whole.length];
        // Asterisks with a space inside both ends are arithmetic.
        if (words.startsWith(' ')) continue;
        const edits = [
          edit({ start, end: start + 2 }, '<strong>'),
          edit({ start: end - 2 - gap.length, end }, `</strong>${gap}`),
        ];
        page.propose({ summary: `Show “${words}” in bold`, edits });
      }
    }
  },
};

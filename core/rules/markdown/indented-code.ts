import { writeFence } from '../../markdown/escape';
import { containerPrefix } from '../../markdown/mask';
import { lineEnd, lineStart } from '../../model/lines';
import { indent } from '../layout';
import type { Rule } from '../page';
import { positionOf, prefixInside } from '../position';

export const indentedCode: Rule = {
  id: 'indented-code',
  title: 'Indented code',
  description: 'Puts a fence around indented code, which MDX would show as a paragraph.',
  apply(page) {
    const { text, document } = page;
    for (const block of document.indentedCode) {
      const start = lineStart(text, block.start);
      const written = containerPrefix(text.slice(start, Math.min(block.start, lineEnd(text, start))));
      const prefix = prefixInside(document, positionOf(document, block).containers.at(-1));
      const lead = /[^\s>]/.test(written) ? written : prefix;
      const fence = indent(writeFence(block.value, 'text'), prefix);
      page.propose({ summary: 'Fence the indented code', edits: [{ start, end: block.end, text: lead + fence }] });
    }
  },
};

import { firstEndingAfter } from '../../../markdown/document';
import { escapeText, writeFence } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { lineEnd } from '../../../model/lines';
import { blockEdits, insertion } from '../../../rules/layout';
import { unwrapBlock } from '../block-edits';
import type { GitbookRule } from '../context';

export const codeBlocks: GitbookRule = {
  id: 'code',
  title: 'Code block',
  description: 'Moves a code block’s title, line numbers and wrapping onto its fence, and fences a diagram.',
  apply(page, { blocks }) {
    const { document, target, text } = page;
    for (const block of blocks('code')) {
      const { title, lineNumbers, overflow, expandable } = block.attributes;
      const fence = document.fences[firstEndingAfter(document.fences, block.content.start, rangeOf)];
      const isInside = fence && rangeOf(fence).start < (block.close?.start ?? block.open.end + 3);
      const edits = unwrapBlock(page, block, !isInside && title?.trim() ? `**${escapeText(title.trim())}**` : '');
      const meta = target.fenceMeta({ title, lineNumbers: lineNumbers === 'true', wrap: overflow === 'wrap' });
      if (expandable === 'true' && target.understandsFenceToken('expandable')) meta.push('expandable');
      if (isInside && meta.length > 0) {
        const written = `${fence.lang ? '' : 'text'} ${meta.join(' ').replaceAll('`', "'")}`;
        edits.push(insertion(lineEnd(text, rangeOf(fence).start), written));
      }
      page.propose({ summary: title ? `Title the code “${title}”` : 'Move the code’s options onto its fence', edits });
    }
    for (const { open, attributes } of blocks('@mermaid/diagram')) {
      if (!attributes.content) continue;
      const edits = blockEdits(document, open, writeFence(attributes.content.trim(), 'mermaid'));
      page.propose({ summary: 'Fence the diagram', edits });
    }
  },
};

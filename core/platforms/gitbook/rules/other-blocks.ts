import { escapeText } from '../../../markdown/escape';
import { edit, removal } from '../../../rules/layout';
import { positionOf } from '../../../rules/position';
import { markerFor, unwrapBlock } from '../block-edits';
import type { GitbookRule } from '../context';

export const otherBlocks: GitbookRule = {
  id: 'unknown-block',
  title: 'Other block',
  description: 'Puts a MIGRATE marker in place of a condition, an integration or a broken block. Its content stays.',
  apply(page, { blocks }) {
    const { document } = page;
    for (const block of blocks()) {
      const { name, open, close, attributes } = block;
      if (name === 'raw' || name.startsWith('end')) {
        const edits = [open, ...(close ? [close] : [])].map((tag) => removal(document, tag));
        page.propose({ summary: `Remove {% ${name} %}, which shows nothing`, edits });
        continue;
      }
      const lead = [markerFor(page, block), escapeText(attributes.title ?? attributes.caption ?? '')].filter(Boolean);
      const edits = positionOf(document, open).block
        ? [edit(open, lead.join(' ')), ...(close ? [removal(document, close)] : [])]
        : unwrapBlock(page, block, lead.join('\n\n'));
      page.propose({ summary: `Mark {% ${name} %} and keep its content`, edits, risk: 'review', removes: [open] });
      page.flag(open, reasonFor(name, close !== undefined));
    }
  },
};

function reasonFor(name: string, isClosed: boolean): string {
  if (name === 'if') return 'Only some visitors saw this content, and now all will. Remove it if it is private.';
  if (name === 'include') return 'The included content is not in this folder, or cannot stand here. Paste it in.';
  const fault = isClosed ? 'has no counterpart here' : 'has no counterpart here, or is never closed';
  return `{% ${name} %} ${fault}. Replace it by hand.`;
}

import { migrateMarker, writeFence } from '../../../markdown/escape';
import { endsLine, startsLine } from '../../../markdown/mask';
import type { Edit, Range } from '../../../model/change';
import { lineEnd, lineStart, nextLineStart } from '../../../model/lines';
import { convertFragment } from '../../../rules/fragment';
import { blockEdits, blockRemoval } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { readBlock } from '../blocks';
import type { ReadMeRule } from '../context';
import { idsByOffset } from '../heading-ids';

export const magicBlocks: ReadMeRule = {
  id: 'magic-block',
  title: 'Magic block',
  description:
    'Writes what a [block:…] or an <HTMLBlock> showed: code, a callout, an image, a table, a heading or HTML.',
  apply(page, context) {
    let previousEnd = -1;
    let ids: Map<number, string> | undefined;
    for (const marker of page.document.markers) {
      if (marker.kind === 'variable' || page.isTaken(marker.start)) continue;
      const written = page.text.slice(marker.start, marker.end);
      const block = readBlock(written);
      const followsBlock = previousEnd >= 0 && page.text.slice(previousEnd, marker.start).trim() === '';
      previousEnd = marker.end;
      if (!block) {
        const reason = 'This block is of an unknown kind, or its JSON is not valid';
        const asCode = `${migrateMarker(reason)}\n\n${writeFence(written, 'text')}`;
        const edits = standApart(page, marker, asCode, followsBlock);
        page.flag(marker, `${reason}, so it is shown as code. Rewrite it by hand.`);
        page.propose({ summary: 'Show the block as code', edits, risk: 'review', removes: [marker] });
        continue;
      }
      const id = block.type === 'api-header' ? (ids ??= idsByOffset(page.document)).get(marker.start) : undefined;
      const nesting = id ? { ...context, headingIds: () => [id] } : context;
      const { text, risk, removes } = convertFragment(page, nesting, marker, block.text, block.dialect);
      const edits = text === '' ? [blockRemoval(page.document, marker)] : standApart(page, marker, text, followsBlock);
      page.propose({
        summary: `${text === '' ? 'Remove the empty' : 'Convert the'} ${block.type} block`,
        edits,
        risk,
        removes,
      });
    }
  },
};

/** ReadMe needs no blank line around a block, but a table or a heading that touches text would take it in. */
function standApart({ text, document }: Page, range: Range, block: string, followsBlock: boolean): Edit[] {
  const hasText = (offset: number): boolean =>
    /[^\s>]/.test(text.slice(lineStart(text, offset), lineEnd(text, offset)));
  const start = lineStart(text, range.start);
  const next = nextLineStart(text, range.end);
  const touchesAbove =
    !startsLine(text, range.start) ||
    (start > document.bodyStart && !/[^\s>]/.test(text.slice(start, range.start)) && hasText(start - 1));
  const touchesBelow = !endsLine(text, range.end) || (next < text.length && hasText(next));
  return blockEdits(document, range, `${touchesAbove && !followsBlock ? '\n' : ''}${block}${touchesBelow ? '\n' : ''}`);
}

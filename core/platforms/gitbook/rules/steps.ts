import { firstEndingAfter, tokensWithin } from '../../../markdown/document';
import { quoteAttribute } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Edit } from '../../../model/change';
import { blockRemoval, edit } from '../../../rules/layout';
import { withEmoji } from '../../../rules/markdown/emoji';
import { holdsOnlyWords } from '../../../rules/markdown/title';
import type { Page } from '../../../rules/page';
import { isBlank, unwrapBlock, wrapBlock } from '../block-edits';
import { riskOf, type Block } from '../blocks';
import type { GitbookRule } from '../context';
import { closedChildren } from './containers';

export const steps: GitbookRule = {
  id: 'stepper',
  title: 'Stepper',
  description: 'Writes a stepper as steps. The heading that starts a step becomes its title, and keeps its anchor.',
  apply(page, { blocks }) {
    for (const block of blocks('stepper')) {
      if (!block.close) continue;
      const parts = closedChildren(block, 'step');
      const outer = parts.length > 0 ? wrapBlock(page, block, { type: 'steps' }) : unwrapBlock(page, block);
      const edits = [...parts.flatMap((step) => stepEdits(page, step)), ...outer];
      page.propose({ summary: 'Write the steps', edits, risk: riskOf(block) });
    }
  },
};

function stepEdits(page: Page, step: Block): Edit[] {
  const { document } = page;
  const index = firstEndingAfter(document.headings, step.content.start, rangeOf);
  const heading = document.headings[index];
  const range = heading && rangeOf(heading);
  const isTitle =
    range &&
    isBlank(page, { start: step.content.start, end: range.start }) &&
    holdsOnlyWords(document, range) &&
    tokensWithin(document.markers, range).length === 0;
  if (!isTitle) return wrapBlock(page, step, { type: 'step', title: '' });
  const id = page.oldHeadingIds[index];
  return [
    ...wrapBlock(page, step, { type: 'step', title: withEmoji(plainTextOf(document, range)) }),
    id ? edit(range, `<span id=${quoteAttribute(id)} />`) : blockRemoval(document, range),
  ];
}

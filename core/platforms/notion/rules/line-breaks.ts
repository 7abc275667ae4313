import { rangeOf } from '../../../markdown/parse';
import type { Range } from '../../../model/change';
import { insertion } from '../../../rules/layout';
import type { Page, Rule } from '../../../rules/page';

export const lineBreaks: Rule = {
  id: 'line-break',
  title: 'Line break',
  description: 'Keeps a line break inside a block, which Markdown would show as a space.',
  apply(page) {
    const { text, document } = page;
    for (const node of document.texts) {
      if (!node.value.includes('\n')) continue;
      const { start, end } = rangeOf(node);
      const edits = [...text.slice(start, end).matchAll(/\r?\n[ \t>]*/g)]
        .map(({ 0: gap, index }) => ({ start: start + index, end: start + index + gap.length }))
        .filter((gap) => partsTwoLinesOfText(page, gap))
        .map((gap) => insertion(gap.start, '<br />'));
      page.propose({ summary: 'Keep the line break', edits, construct: { start, end } });
    }
  },
};

/** Not where a tag or a table row is on either side, or an earlier change has made blocks of the lines. */
function partsTwoLinesOfText(page: Page, { start, end }: Range): boolean {
  const { text } = page;
  const touchesMarkup = /[>|]/.test(text.charAt(start - 1)) || /[<:|]/.test(text.charAt(end));
  return !touchesMarkup && ![start - 1, start, end].some((at) => page.isTaken(at));
}

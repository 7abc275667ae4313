import { attributeOf, type Element } from '../../../markdown/elements';
import { endsLine, startsLine } from '../../../markdown/mask';
import { edit, wrapEdits } from '../../../rules/layout';
import { frameEdits, proposeStandIn } from '../../../rules/markdown/dropped-tags';
import type { Page } from '../../../rules/page';
import type { GitbookRule } from '../context';

const LINE_HIGH = "style={{ display: 'inline', height: '1.2em', margin: 0 }}";

export const figures: GitbookRule = {
  id: 'figure',
  title: 'Figure',
  description: 'Writes a figure as a frame with its caption, and keeps an inline image as high as its line.',
  apply(page) {
    for (const element of page.elements()) {
      const size = attributeOf(element, 'data-size');
      if (element.name === 'figure' && element.close) {
        proposeFrame(page, element);
      } else if (element.name === 'figcaption') {
        proposeStandIn(page, element);
      } else if (size?.text === 'line' && !attributeOf(element, 'style')) {
        page.propose({ summary: 'Keep the image within its line', edits: [edit(size, LINE_HIGH)] });
      }
    }
  },
};

/** GitBook puts a <div> around figures to align them, all on one line. */
function proposeFrame(page: Page, figure: Element): void {
  const { document, text } = page;
  const fillsLines = ({ start, end }: Element): boolean => startsLine(text, start) && endsLine(text, end);
  const row =
    !fillsLines(figure) && figure.parent?.name === 'div' && fillsLines(figure.parent) ? figure.parent : undefined;
  const figures = row?.children.filter(({ name, close }) => name === 'figure' && close) ?? [figure];
  const edits = figures.flatMap((each) => frameEdits(page, each, { block: !!row || fillsLines(figure) }));
  if (row?.close) {
    edits.push(...wrapEdits(document, { open: row.open, close: row.close, opener: [], closer: '</div>', block: true }));
  }
  page.claim(...figures, row ?? figure);
  page.propose({ summary: 'Write the figure as a frame', edits });
}

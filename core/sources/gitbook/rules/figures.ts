import { attributeOf } from '../../../markdown/elements';
import { edit } from '../../common/layout';
import { frameEdits } from '../../common/rules/dropped-tags';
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
        page.claim(element);
        page.propose({ summary: 'Write the figure as a frame', edits: frameEdits(page, element) });
      } else if (size?.text === 'line' && !attributeOf(element, 'style')) {
        page.propose({ summary: 'Keep the image within its line', edits: [edit(size, LINE_HIGH)] });
      }
    }
  },
};

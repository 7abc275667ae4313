import { tokensWithin } from '../../../markdown/document';
import type { Element } from '../../../markdown/elements';
import { frameEdits } from '../../../rules/markdown/dropped-tags';
import type { ReadMeRule } from '../context';

export const figures: ReadMeRule = {
  id: 'figure',
  title: 'Figure closed with <figure>',
  description: 'Writes a figure whose closing tag lacks its slash, which browsers forgive, as a frame.',
  apply(page) {
    const { document, text } = page;
    const unclosed = [...page.elements()].filter(({ name, ending }) => name === 'figure' && ending === 'unclosed');
    for (let index = 0; index + 1 < unclosed.length; index++) {
      const [first, last] = unclosed.slice(index, index + 2) as [Element, Element];
      const content = { start: first.end, end: last.start };
      const starts = new Set(tokensWithin(document.tags, content).map(({ start }) => start));
      const children = document.elements.filter(({ start }) => starts.has(start));
      const childrenEnd = children.reduce((end, child) => Math.max(end, child.end), first.end);
      const hasProse = /\n\s*\n\s*[^<\s]/.test(text.slice(content.start, content.end));
      if (children.length === 0 || text.slice(childrenEnd, last.start).trim() !== '' || hasProse) continue;
      const figure: Element = { ...first, end: last.end, close: last.open, ending: 'closed', children };
      page.claim(first, last);
      page.propose({ summary: 'Write the figure as a frame', edits: frameEdits(page, figure), construct: figure });
      index++;
    }
  },
};

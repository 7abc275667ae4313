import type { Edit } from '../../model/change';
import { edit } from '../layout';
import type { Page, Rule } from '../page';
import { groupByBlock } from '../position';

export const strayCharacters: Rule = {
  id: 'stray-character',
  title: 'Stray < or {',
  description: 'Escapes a < or a { that is only text, and that MDX would read as the start of a tag or of code.',
  apply(page) {
    proposeEscapes(page, page.document.strays, 'Escape what MDX would read as a tag or as code');
  },
};

/** Makes the character at an offset plain text. */
export function escapeAt(text: string, start: number): Edit {
  const character = text.charAt(start);
  // A paragraph cannot start with `import` or `export`, and no escape survives Mintlify's reprinting of a page.
  if (/[a-z]/.test(character)) return edit({ start, end: start + 6 }, `<span>${text.slice(start, start + 6)}</span>`);
  // A backslash would become part of a bare URL that ends here.
  const followsUrl = character === '<' && /(https?:\/\/|www\.)\S*$/.test(text.slice(Math.max(0, start - 300), start));
  return edit({ start, end: start + 1 }, `${followsUrl ? ' ' : ''}\\${character}`);
}

/** One change for each paragraph, heading or cell, since its characters make sense only together. */
export function proposeEscapes(page: Page, offsets: number[], summary: string): void {
  const free = offsets.filter((start) => !page.isTaken(start));
  for (const group of groupByBlock(page.document, free))
    page.propose({ summary, edits: group.map((start) => escapeAt(page.text, start)) });
}

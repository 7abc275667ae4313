import { ancestorsAt, firstEndingAfter, type Document } from '../../../../markdown/document';
import { escapeText } from '../../../../markdown/escape';
import type { Range } from '../../../../model/change';
import { edit } from '../../../../rules/layout';
import type { MintlifyRule } from '../context';

const VARIABLE = /\{\{\s*([\w.-]+)\s*\}\}/g;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export const variables: MintlifyRule = {
  id: 'variable',
  title: 'Variable',
  description: 'Writes in place the value that docs.json gives a {{variable}}.',
  apply(page, context) {
    const { text, document } = page;
    for (const { 0: written, 1: name = '', index: start } of text.matchAll(VARIABLE)) {
      if (!Object.hasOwn(context.variables, name)) continue;
      const range = { start, end: start + written.length };
      const edits = [edit(range, spell(document, range, String(context.variables[name])))];
      page.propose({ summary: `Write the value of ${written}`, edits, removes: [wordAround(text, range)] });
    }
  },
};

/** A value may hold Markdown. Only what would stop the page compiling is escaped. */
function spell(document: Document, { start, end }: Range, value: string): string {
  const entry = document.frontmatter?.entries.find(({ lines }) => lines.start <= start && end <= lines.end);
  if (entry) return entry.value.start === start && entry.value.end === end ? JSON.stringify(value) : value;
  const tag = document.tags[firstEndingAfter(document.tags, start, (each) => each)];
  const isCode = ancestorsAt(document, start).some(({ type }) => type === 'code' || type === 'inlineCode');
  return isCode || (tag && tag.start < start) ? value : value.replace(/[<{]/g, escapeText);
}

/** In `v{{version}}`, the value and the letter beside it make a new word. */
function wordAround(text: string, { start, end }: Range): Range {
  while (WORD_CHARACTER.test(text.charAt(start - 1))) start--;
  while (WORD_CHARACTER.test(text.charAt(end))) end++;
  return { start, end };
}

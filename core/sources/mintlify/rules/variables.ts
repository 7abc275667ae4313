import { ancestorsAt, firstEndingAfter } from '../../../markdown/document';
import { escapeText } from '../../../markdown/escape';
import { edit } from '../../common/layout';
import type { MintlifyRule } from '../context';

const VARIABLE = /\{\{\s*([\w.-]+)\s*\}\}/g;

export const variables: MintlifyRule = {
  id: 'variable',
  title: 'Variable',
  description: 'Writes in place the value that docs.json gives a {{variable}}.',
  apply(page, context) {
    const { text, document } = page;
    for (const { 0: written, 1: name = '', index: start } of text.matchAll(VARIABLE)) {
      if (!Object.hasOwn(context.variables, name)) continue;
      const range = { start, end: start + written.length };
      const value = String(context.variables[name]);
      // A value may hold Markdown, as it could on Mintlify. Only what would stop the page compiling is escaped.
      const tag = document.tags[firstEndingAfter(document.tags, start, (each) => each)];
      const isVerbatim =
        start < document.bodyStart ||
        (tag !== undefined && tag.start < start) ||
        ancestorsAt(document, start).some(({ type }) => type === 'code' || type === 'inlineCode');
      const shown = isVerbatim ? value : value.replace(/[<{]/g, escapeText);
      const needsQuotes = start < document.bodyStart && /: +$/.test(text.slice(Math.max(0, start - 8), start));
      const edits = [
        edit(
          range,
          needsQuotes && /^[ \t]*\r?\n/.test(text.slice(range.end, range.end + 8)) ? JSON.stringify(value) : shown,
        ),
      ];
      page.propose({ summary: `Write the value of ${written}`, edits, removes: [range] });
    }
  },
};

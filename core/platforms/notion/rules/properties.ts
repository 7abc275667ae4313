import { escapeText } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import type { Edit, Range } from '../../../model/change';
import { edit } from '../../../rules/layout';
import { leadingH1 } from '../../../rules/markdown/title';
import type { Rule } from '../../../rules/page';
import type { ExportedPage } from '../tree';
import { linksInValue } from '../values';

const PROPERTY = /^([^\s:*`[<][^:*`[<]{0,59}(?<! )): (.*)/;

export const properties: Rule<ExportedPage | undefined> = {
  id: 'properties',
  title: 'Properties',
  description: 'Writes the property lines under a title as a list, with links for relations and files.',
  apply(page, exported) {
    const { document, text } = page;
    const [first, block] = document.tree.children;
    if (first !== leadingH1(document) || block?.type !== 'paragraph') return;
    const range = rangeOf(block);
    const columns = exported?.parent?.columns;
    const lines = [...text.slice(range.start, range.end).matchAll(/.+/g)].map(({ 0: line, index }) => {
      const [, name, value = ''] = PROPERTY.exec(line) ?? [];
      return { start: range.start + index, name: !columns || columns.includes(name ?? '') ? name : undefined, value };
    });
    // With no database to name the properties, one such line is as likely a sentence.
    if (columns ? !lines[0]?.name : lines.length < 2 || lines.some(({ name }) => !name)) return;

    const edits: Edit[] = [];
    const removes: Range[] = [];
    for (const { start, name, value } of lines) {
      if (!name) continue;
      const colon = start + name.length;
      edits.push(edit({ start, end: colon + 1 }, `- **${escapeText(name)}:**`));
      for (const link of linksInValue(page, value)) {
        const at = { start: colon + 2 + link.start, end: colon + 2 + link.end };
        const hidden = at.start + value.slice(link.start, link.end).lastIndexOf(link.address);
        edits.push(edit(at, link.markdown));
        removes.push({ start: hidden, end: hidden + link.address.length });
      }
    }
    page.propose({ summary: 'List the page’s properties', edits, removes });
  },
};

import { firstEndingAfter } from '../../../markdown/document';
import { rangeOf } from '../../../markdown/parse';
import type { Edit } from '../../../model/change';
import { edit } from '../../../rules/layout';
import type { Rule } from '../../../rules/page';

const pipesIn = (line: string): number => line.match(/(?<!\\)\|/g)?.length ?? 0;

export const cellBreaks: Rule = {
  id: 'cell-break',
  title: 'Line break in a cell',
  description: 'Joins a table row that Notion wrote over several lines, which Markdown would read as the table’s end.',
  apply(page) {
    const { text, document } = page;
    const widths = new Set(text.match(/\|(?: --- \|)+/g)?.map(pipesIn));
    if (widths.size === 0) return;
    let row: { pipes: number; end: number; breaks: Edit[] } | undefined;
    for (const { 0: line, index } of text.matchAll(/\S(?:.*\S)?/g)) {
      const fence = document.fences[firstEndingAfter(document.fences, index, rangeOf)];
      if (fence && rangeOf(fence).start <= index) row = undefined;
      else if (line.startsWith('| ') && text[index - 1] !== ' ') row = { pipes: 0, end: index, breaks: [] };
      else if (row) row.breaks.push(edit({ start: row.end, end: index }, line.startsWith('|') ? ' ' : '<br />'));
      else if (line.startsWith('| ')) row = { pipes: 0, end: index, breaks: [] };
      if (!row) continue;
      row.pipes += pipesIn(line);
      row.end = index + line.length;
      if (!line.endsWith('|')) continue;
      if (widths.has(row.pipes)) page.propose({ summary: 'Join the lines of a table row', edits: row.breaks });
      row = undefined;
    }
  },
};

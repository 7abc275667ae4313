import { addTo } from '../../../base/lists';
import { escapeDestination, escapeText } from '../../../markdown/escape';
import type { Range } from '../../../model/change';
import { edit } from '../../../rules/layout';
import type { Page, Rule } from '../../../rules/page';
import { readRows } from '../csv';
import type { ExportedPage } from '../tree';
import { linksInValue } from '../values';

export const database: Rule<ExportedPage | undefined> = {
  id: 'database',
  title: 'Database',
  description: "Writes a database's CSV as a table, with links to its rows' pages, relations and files.",
  apply(page, exported) {
    const rows = readRows(page.text).filter(({ cells }) => cells.length > 1 || cells[0] !== '');
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const rowPages = new Map<string, string[]>();
    for (const { title, path } of exported?.children ?? []) addTo(rowPages, title, path);

    const removes: Range[] = [];
    const edits = rows.map((row, index) => {
      if (row.fault) page.flag(row, `This row is not valid CSV (${row.fault}). Check its cells.`);
      const written = page.text.slice(row.start, row.end);
      let searched = 0;
      const hide = (address: string): void => {
        const at = written.indexOf(address, searched);
        if (at >= 0) removes.push({ start: row.start + at, end: row.start + (searched = at + address.length) });
      };
      const cells = Array.from({ length: width }, (_, column) => {
        const value = row.cells[column]?.trim() ?? '';
        // Rows of one title cannot be matched to their pages, which the navigation still lists.
        const [own, namesake] = (index > 0 && column === 0 && rowPages.get(value)) || [];
        const url = own !== undefined && !namesake && page.places.page(own)?.url;
        return url ? `[${cellText(value)}](${escapeDestination(url)})` : cellOf(page, value, hide);
      });
      const rule = index === 0 ? `|${' --- |'.repeat(width)}\n` : '';
      return edit({ start: rows[index - 1]?.end ?? row.start, end: row.end }, `| ${cells.join(' | ')} |\n${rule}`);
    });
    page.propose({
      summary: 'Give the page its database’s name',
      edits: page.addEntry('title', page.meta?.title ?? ''),
    });
    // Half a table is no table, so the rows are one change.
    page.propose({ summary: `Write the database’s ${rows.length - 1} rows as a table`, edits, removes });
  },
};

/** A bare address is left for Markdown to link, where an escape would become part of it. */
function cellText(text: string): string {
  const pieces = text.split(/(https?:\/\/[^\s<>{}|\\`$[\]]+(?=\s|$))/);
  // The dot in front keeps a piece from being escaped as the start of a line.
  const escaped = (piece: string): string =>
    piece
      .split(/\r?\n/)
      .map((line) => escapeText(`.${line}`).slice(1))
      .join('<br />');
  return pieces.map((piece, index) => (index % 2 ? piece : escaped(piece))).join('');
}

function cellOf(page: Page, value: string, hide: (address: string) => void): string {
  let cell = '';
  let at = 0;
  for (const { start, end, markdown, address } of linksInValue(page, value)) {
    hide(address);
    cell += cellText(value.slice(at, start)) + markdown;
    at = end;
  }
  return cell + cellText(value.slice(at));
}

import { tokensWithin } from '../../../markdown/document';
import { attributeOf, contentOf, type Element } from '../../../markdown/elements';
import { endsLine, startsLine } from '../../../markdown/mask';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Edit, Range, Risk } from '../../../model/change';
import { newAddress } from '../../../rules/address';
import { edit, indent } from '../../../rules/layout';
import { withEmoji } from '../../../rules/markdown/emoji';
import type { Page } from '../../../rules/page';
import { canBreakAt, prefixBeside } from '../../../rules/position';
import { closerOf, tagsFor } from '../../../rules/tag-edits';
import { isBlank } from '../block-edits';
import type { GitbookContext, GitbookRule } from '../context';

const descendants = (element: Element, ...names: string[]): Element[] =>
  element.children.flatMap((child) => (names.includes(child.name) ? [child] : descendants(child, ...names)));

/** A table's header cells, which describe its columns, and its other rows. */
function partsOf(table: Element): { columns: Element[]; rows: Element[] } {
  const rows = descendants(table, 'tr');
  const hasHead = rows[0]?.children[0]?.name === 'th';
  return { columns: hasHead ? (rows[0]?.children ?? []) : [], rows: rows.slice(hasHead ? 1 : 0) };
}

const has = (column: Element | undefined, name: string): boolean => !!column && !!attributeOf(column, name);

/** A link in a column of pages shows the page's title, whatever the file calls it. */
export function isInPageColumn({ parent: cell }: Element): boolean {
  const row = cell?.parent;
  const table = row?.parent?.name === 'table' ? row.parent : row?.parent?.parent;
  const head = table?.children[0]?.name === 'thead' ? table.children[0].children[0] : undefined;
  const column = cell && row && head?.children[row.children.indexOf(cell)];
  return !!column && attributeOf(column, 'data-type')?.text === 'content-ref';
}

export const cardTables: GitbookRule = {
  id: 'cards',
  title: 'Cards',
  description: 'Writes each row of a card table as a card, with its link and its cover.',
  apply(page, context) {
    for (const table of page.elements()) {
      const isCards = table.name === 'table' && attributeOf(table, 'data-view')?.text === 'cards';
      if (isCards && table.close && canBreakAt(page.document, table.open)) proposeCards(page, table, context);
    }
  },
};

function isOneLineOfWords({ document }: Page, cell: Element): boolean {
  const isPlain = tokensWithin(document.tags, cell).every(({ name }) => /^(t[dh]|p|h\d|strong|b|em|span)$/.test(name));
  return isPlain && cell.children.filter(({ name }) => /^(p|h\d)$/.test(name)).length < 2;
}

/** The cells that readers saw stay where they are, for other rules to edit. All between them is rewritten. */
function proposeCards(page: Page, table: Element, { titleOf }: GitbookContext): void {
  const { document } = page;
  const { columns, rows } = partsOf(table);
  const prefix = prefixBeside(document, table.open);
  const group = tagsFor(page, { type: 'cards' });
  const edits: Edit[] = [];
  const removes: Range[] = columns.map(contentOf);
  let [at, pending] = [table.start, `${startsLine(page.text, table.start) ? '' : '\n\n'}${group.open}\n`];

  for (const row of rows) {
    const addressIn = (mark: string, usage: 'link' | 'embed'): { old?: string; href?: string } => {
      const cell = row.children[columns.findIndex((column) => has(column, mark))];
      const [link] = cell ? descendants(cell, 'a') : [];
      const old = link && attributeOf(link, 'href')?.text;
      return link && old ? { old, href: newAddress(page, link, old, usage).href } : {};
    };
    const [target, cover] = [addressIn('data-card-target', 'link'), addressIn('data-card-cover', 'embed')];
    const filled = row.children.filter((cell) => !isBlank(page, contentOf(cell)));
    const isShown = (cell: Element): boolean =>
      !['data-hidden', 'data-card-target'].some((mark) => has(columns[row.children.indexOf(cell)], mark));
    removes.push(...filled.filter((cell) => !isShown(cell)));
    const cells = filled.filter(isShown);
    const titleCell = cells.find((cell) => !/^(:[\w-]+:\s*)*$/.test(plainTextOf(document, cell)));
    const isTitle = titleCell && isOneLineOfWords(page, titleCell);
    const linkedTitle = cells.length > 0 ? '' : (titleOf(target.old ?? '') ?? '');
    const title = isTitle ? withEmoji(plainTextOf(document, titleCell)) : linkedTitle;
    const card = tagsFor(page, { type: 'card', title, href: target.href, image: cover.href });

    pending += `${card.open}\n`;
    for (const cell of cells.filter((each) => !isTitle || each !== titleCell)) {
      const isOneLine = !page.text.slice(cell.start, cell.end).includes('\n');
      edits.push({ start: at, end: cell.open.end, text: indent(`${pending}<div>${isOneLine ? '' : '\n'}`, prefix) });
      [at, pending] = [closerOf(cell).start, `${isOneLine ? '' : '\n'}</div>\n`];
    }
    pending += `${card.close}\n`;
  }
  const end = `${pending}${group.close}${endsLine(page.text, table.end) ? '' : '\n\n'}`;
  edits.push({ start: at, end: table.end, text: indent(end, prefix) });
  page.propose({ summary: 'Write the table as cards', edits, removes });
}

export const tables: GitbookRule = {
  id: 'table',
  title: 'Table column',
  description: 'Removes a table’s hidden columns and lists of options, and shows a checkbox as one.',
  apply(page) {
    const remove = (summary: string, removes: Range[], risk?: Risk): void =>
      void page.propose({ summary, edits: removes.map((range) => edit(range, '')), removes, risk });
    for (const table of page.elements()) {
      if (table.name !== 'table') continue;
      const { columns, rows } = partsOf(table);
      for (const [index, column] of columns.entries()) {
        const cells = rows.flatMap(({ children }) => children[index] ?? []);
        if (has(column, 'data-hidden')) {
          const risk = cells.every((cell) => isBlank(page, contentOf(cell))) ? 'safe' : 'review';
          remove('Remove the hidden column', [column, ...cells], risk);
        } else if (attributeOf(column, 'data-type')?.text === 'checkbox') {
          const removes = cells
            .map(contentOf)
            .filter((cell) => /^(true|false)$/.test(page.text.slice(cell.start, cell.end)));
          const edits = removes.map((cell) => edit(cell, page.text[cell.start] === 't' ? '☑' : '☐'));
          page.propose({ summary: 'Show the checkboxes', edits, removes });
        } else remove('Remove the list of options', descendants(column, 'select'));
      }
    }
  },
};

import { writeProps } from '../markdown/escape';
import { blocksOf, isSpace, part, type Part } from './part';
import { writeInline } from './write-inline';

type WriteBlocks = (parts: readonly Part[]) => string;

const isCell = ({ name }: Part): boolean => name === 'td' || name === 'th';
const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

function spanOf(value: string | undefined): number | undefined {
  const span = Number.parseInt(value ?? '', 10);
  return span > 1 ? span : undefined;
}

interface Row {
  cells: Part[];
  isHeader: boolean;
}

/** Whatever stands outside any cell, such as a caption, goes into `strays`. */
function rowsOf(holder: Part, strays: Part[]): Row[] {
  if (holder.children.some(isCell)) {
    const cells = holder.children.filter((child) => !isSpace(child) && child.name !== '#gone');
    const asCell = (child: Part): Part => (isCell(child) ? child : part('td', { children: [child] }));
    return [{ cells: cells.map(asCell), isHeader: cells.every(({ name }) => name === 'th') }];
  }
  return holder.children.flatMap((child) => {
    if (!/^(thead|tbody|tfoot|tr|#group)$/.test(child.name)) strays.push(child);
    else return rowsOf(child, strays).map((row) => ({ ...row, isHeader: row.isHeader || child.name === 'thead' }));
    return [];
  });
}

/** The lines of a cell that holds only paragraphs. */
function linesOf(cell: Part): string[] | undefined {
  const blocks = blocksOf(cell.children).filter(({ name }) => name !== '#gone');
  if (blocks.some(({ name }) => name !== 'p')) return undefined;
  return blocks.map(({ children }) => writeInline(children)).filter(Boolean);
}

/** A Markdown table where that can hold it: one header row, no merged cells and no blocks. Otherwise HTML. */
export function writeTable(table: Part, writeBlocks: WriteBlocks): string {
  const strays: Part[] = [];
  const rows = rowsOf(table, strays);
  const lines = rows.map(({ cells }) => cells.map(linesOf));
  const isPlain = ({ attributes }: Part): boolean => !spanOf(attributes.colspan) && !spanOf(attributes.rowspan);
  const fits =
    rows[0]?.isHeader &&
    rows.every(({ cells }, at) => cells.every((cell) => isPlain(cell) && (at === 0 || cell.name === 'td'))) &&
    // A bar in an attribute or in math cannot be escaped.
    lines.flat().every((cell) => cell && !cell.some((line) => line.includes('|') && /[<$]|\\\|/.test(line)));
  const written = fits ? markdownTable(lines) : rows.length > 0 ? htmlTable(rows, lines, writeBlocks) : '';
  return [writeBlocks(strays), written].filter(Boolean).join('\n\n');
}

type Lines = (string[] | undefined)[][];

function markdownTable(rows: Lines): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const [header = [], ...body] = rows.map((row) => row.map((cell = []) => cell.join('<br />').replaceAll('|', '\\|')));
  const filled = Array.from({ length: width }, (_, at) => header[at] ?? '');
  return [filled, filled.map(() => '---'), ...body].map(line).join('\n');
}

function htmlTable(rows: Row[], lines: Lines, writeBlocks: WriteBlocks): string {
  const wrap = (name: string, inner: string[], props = ''): string =>
    `<${name}${props}>\n${indented(inner.join('\n'))}\n</${name}>`;
  const written = rows.map(({ cells }, row) => {
    const tags = cells.map(({ name, attributes, children }, column) => {
      const props = writeProps({ colSpan: spanOf(attributes.colspan), rowSpan: spanOf(attributes.rowspan) });
      const own = lines[row]?.[column];
      return { name, props, text: own ? own.join('<br />') : writeBlocks(children), isLine: !!own };
    });
    // Cells on one line each form a paragraph, which a cell of several lines must not share.
    const isTight = tags.every(({ isLine }) => isLine);
    const texts = tags.map(({ name, props, text, isLine }) =>
      isLine && (isTight || !text) ? `<${name}${props}>${text}</${name}>` : wrap(name, [asBlock(text)], props),
    );
    return wrap('tr', texts);
  });
  const hasHead =
    rows.length > 1 && rows[0]?.isHeader && !rows[0].cells.some((cell) => spanOf(cell.attributes.rowspan));
  const head = hasHead ? [wrap('thead', written.splice(0, 1))] : [];
  return wrap('table', [...head, wrap('tbody', written)]);
}

/** Tags alone on a line are blocks to MDX, and a target may drop these there. Within a span they stay text. */
export function asBlock(line: string): string {
  return /^<(u|em|del|mark)>[^\n]*>$/.test(line) ? `<span>${line}</span>` : line;
}

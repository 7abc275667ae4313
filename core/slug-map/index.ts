import Papa from 'papaparse';
import { splitSides } from '../git/sides';
import { mergeSides } from './conflicts';
import { defaultDialect, guardFormula, unguardFormula, type Column, type Dialect } from './dialect';
import { readSlugMap, type SlugMap } from './read';
import { blankRow, isFlag, SLUG_MAP_FILE, type SlugEntry, type SlugRow } from './row';

export { SLUG_MAP_FILE, statusFor, targetFiles } from './row';
export type { SlugEntry, SlugRow } from './row';
export type { SlugMap };

/** Throws a UserError for a file that could not be written back without losing something. */
export function parseSlugMap(text: string | undefined): SlugMap {
  const sides = splitSides(text ?? '', SLUG_MAP_FILE);
  return sides ? mergeSides(sides) : readSlugMap(text ?? '');
}

export function formatSlugMap({ rows, dialect }: SlugMap): string {
  const { delimiter, lineEnding } = dialect;
  const present = new Set(dialect.columns.map((column) => column.field));
  const columns = [...dialect.columns, ...defaultDialect().columns.filter((column) => !present.has(column.field))];
  const table = [
    columns.map((column) => column.header),
    ...rows.map((row) => columns.map((column) => cellOf(row, column, dialect))),
  ];
  const csv = Papa.unparse(
    table.map((cells) => cells.map(guardFormula)),
    // A spreadsheet that expects another delimiter must not find the start of a cell inside one.
    { delimiter, newline: lineEnding, quotes: (cell: string) => dialect.quoteAll || /[,;\t]/.test(cell) },
  );
  const guarded = (cell: string): string => cell.replace(/[^"]+/, (text) => guardFormula(unguardFormula(text)));
  const preamble = dialect.preamble.map((line) => line.split(delimiter).map(guarded).join(delimiter));
  return (dialect.byteOrderMark ? '\uFEFF' : '') + [...preamble, csv, ''].join(lineEnding);
}

function cellOf(row: SlugRow, column: Column, { flags }: Dialect): string {
  const { field } = column;
  if (field === undefined) return row.extra[column.key] ?? '';
  if (!isFlag(field)) return row[field];
  return row[field] ? flags[field].yes : (row.unclear?.[field] ?? flags[field].no);
}

/**
 * The map for the pages that the source has now. Tracking and added columns are kept, and a row whose source
 * is gone is marked `deleted`. New rows go in path order, or last where the team has an order of its own.
 */
export function regenerate(map: SlugMap, entries: readonly SlugEntry[]): SlugMap {
  const current = new Map(entries.map((entry) => [entry.docusaurusFile, entry]));
  const listed = new Set(map.rows.map((row) => row.docusaurusFile));
  const kept = map.rows.map((row): SlugRow => {
    const entry = current.get(row.docusaurusFile);
    if (entry) return withEntry(row, entry);
    return row.docusaurusFile ? { ...row, status: 'deleted' } : row;
  });
  const added = [...current.values()]
    .filter((entry) => !listed.has(entry.docusaurusFile))
    .map((entry) => withEntry(blankRow(), entry));
  const wasSorted = kept.every((row, index) => byPath(kept[index - 1] ?? row, row) <= 0);
  return { ...map, rows: wasSorted ? [...kept, ...added].sort(byPath) : [...kept, ...added.sort(byPath)] };
}

function withEntry(row: SlugRow, entry: SlugEntry): SlugRow {
  const { docusaurusSlug, docusaurusFile, mintlifyFile, oldUrl, newUrl, status, sourceHash } = entry;
  return { ...row, docusaurusSlug, docusaurusFile, mintlifyFile, oldUrl, newUrl, status, sourceHash };
}

function byPath(a: SlugEntry, b: SlugEntry): number {
  return a.docusaurusFile < b.docusaurusFile ? -1 : a.docusaurusFile > b.docusaurusFile ? 1 : 0;
}

import Papa from 'papaparse';
import { UserError } from '../model/errors';
import type { Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import { columnsOf, defaultDialect, fieldNamed, flagSpelling, readFlag, unguardFormula, type Dialect } from './dialect';
import {
  blankRow,
  COLUMN_NAMES,
  isFlag,
  namedFiles,
  SLUG_MAP_FILE,
  STATUSES,
  statusFor,
  targetFiles,
  type FlagField,
  type SlugRow,
} from './row';

export interface SlugMap {
  rows: SlugRow[];
  dialect: Dialect;
  findings: Finding[];
}

interface CsvRecord {
  line: number;
  cells: string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_PREAMBLE_LINES = 50;

export function slugMapFinding(line: number, message: string, severity: Finding['severity'] = 'warning'): Finding {
  return { file: SLUG_MAP_FILE, side: 'output', line, column: 1, rule: 'slug-map', severity, message };
}

/** Reads a slug map that has no conflict markers. */
export function readSlugMap(file: string): SlugMap {
  const text = file.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  if (text.trim() === '') return { rows: [], dialect: defaultDialect(), findings: [] };
  const { preamble, delimiter, headerLine } = findHeader(text);
  const body = text.slice(new LineIndex(text).offsetAt(preamble.length + 1));
  const [header, ...records] = readRecords(body, delimiter, preamble.length);
  const headers = (header?.cells ?? []).map(unguardFormula);
  // Cells beyond the header get columns with no name.
  for (const { cells } of records) while (cells.slice(headers.length).some(Boolean)) headers.push('');
  const columns = columnsOf(headers);
  const cellsOf = (field: FlagField): string[] => {
    const index = columns.findIndex((column) => column.field === field);
    return index < 0 ? [] : records.map(({ cells }) => unguardFormula(cells[index] ?? '').trim());
  };
  const [migrated, checked] = [cellsOf('migrated'), cellsOf('manuallyChecked')];
  const dialect: Dialect = {
    byteOrderMark: file.startsWith('\uFEFF'),
    delimiter,
    lineEnding: /\r\n?|\n/.exec(file)?.[0] ?? '\n',
    quoteAll: headerLine.split(delimiter).every((cell) => cell.startsWith('"')),
    preamble,
    columns,
    flags: { migrated: flagSpelling(migrated, checked), manuallyChecked: flagSpelling(checked, migrated) },
  };

  const findings: Finding[] = [];
  const firstLines = new Map<string, number>();
  const rows = records
    .filter(({ cells }) => !isHeader(cells))
    .map(({ line, cells }) => {
      const row = readRow(cells, dialect);
      const first = firstLines.get(row.docusaurusFile);
      if (row.docusaurusFile && first === undefined) firstLines.set(row.docusaurusFile, line);
      if (first) findings.push(slugMapFinding(line, `${row.docusaurusFile} is also on line ${first}. Remove one.`));
      findings.push(...faultsOf(row).map((message) => slugMapFinding(line, message)));
      return row;
    });
  return { rows, dialect, findings };
}

function isHeader(cells: string[]): boolean {
  return cells.some((cell) => fieldNamed(cell) === 'docusaurusFile' && !/[./]/.test(cell));
}

function findHeader(text: string): { preamble: string[]; delimiter: string; headerLine: string } {
  const lines = text.split('\n', MAX_PREAMBLE_LINES);
  for (const [index, headerLine] of lines.entries()) {
    const delimiter = DELIMITERS.find((candidate) => isHeader(headerLine.split(candidate)));
    if (delimiter) return { preamble: lines.slice(0, index), delimiter, headerLine };
  }
  throw new UserError(
    `${SLUG_MAP_FILE} has no header row with a docusaurus_file column. Restore the header, or move the file away to start a new one.`,
  );
}

function readRecords(text: string, delimiter: string, linesAbove: number): CsvRecord[] {
  const lines = new LineIndex(text);
  const records: CsvRecord[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data: cells, errors, meta }) => {
      const line = linesAbove + lines.positionAt(start).line;
      if (errors.length > 0) {
        throw new UserError(`${SLUG_MAP_FILE}, line ${line}: a quoted cell is not closed properly. Mend its quotes.`);
      }
      if (cells.some((cell) => cell.trim() !== '')) records.push({ line, cells });
      start = meta.cursor;
    },
  });
  return records;
}

function readRow(cells: string[], { columns }: Dialect): SlugRow {
  const row = blankRow();
  let status = '';
  for (const [index, column] of columns.entries()) {
    const written = unguardFormula(cells[index] ?? '');
    const cell = written.trim();
    const { field } = column;
    if (field === undefined) row.extra[column.key] = written;
    else if (field === 'status') status = cell.toLowerCase();
    else if (isFlag(field)) {
      const flag = readFlag(cell);
      row[field] = flag ?? false;
      if (flag === undefined) row.unclear = { ...row.unclear, [field]: cell };
    } else if (field === 'docusaurusFile' || field === 'mintlifyFile') {
      row[field] = cell.replaceAll('\\', '/').replace(/^\.\//, '');
    } else row[field] = field.endsWith('Hash') && /^[\da-f]{16}$/i.test(cell) ? cell.toLowerCase() : cell;
  }
  row.status = STATUSES.find((known) => known === status) ?? statusFor(namedFiles(row));
  return row;
}

function faultsOf(row: SlugRow): string[] {
  const faults = Object.entries(row.unclear ?? {}).map(
    ([field, cell]) => `${COLUMN_NAMES[field as FlagField]} is "${cell}", which counts as false. Write true or false.`,
  );
  if (!row.docusaurusFile) faults.push('This row has no docusaurus_file. It is kept, but tracks no page.');
  if (targetFiles(row).length < namedFiles(row).length) {
    faults.push(`${row.mintlifyFile} is outside the target folder, so it is ignored. Use a path from that folder.`);
  }
  if (!/^([\da-f]{16})?$/.test(row.migratedHash)) {
    faults.push(
      `migrated_hash is "${row.migratedHash}", not 16 hex digits, so the page counts as stale. A spreadsheet may have read it as a number.`,
    );
  }
  return faults;
}

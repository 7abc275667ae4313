import { capitalised } from '../base/words';
import { COLUMN_NAMES, FIELDS, type Field, type FlagField } from './row';

/** `header` is as written. A column is one of Galley's fields, or the team's own with a key in `SlugRow.extra`. */
export type Column = { header: string; field: Field } | { header: string; field?: undefined; key: string };

/** How a file was saved, so that it can be written back the same way. */
export interface Dialect {
  byteOrderMark: boolean;
  delimiter: string;
  lineEnding: string;
  quoteAll: boolean;
  /** Whatever stands above the header, such as a title or `sep=;`. */
  preamble: string[];
  columns: Column[];
  flags: Record<FlagField, { yes: string; no: string }>;
}

export function defaultDialect(): Dialect {
  return {
    byteOrderMark: false,
    delimiter: ',',
    lineEnding: '\n',
    quoteAll: false,
    preamble: [],
    columns: FIELDS.map((field) => ({ header: COLUMN_NAMES[field], field })),
    flags: { migrated: { yes: 'true', no: 'false' }, manuallyChecked: { yes: 'true', no: 'false' } },
  };
}

const squeezed = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');
const FIELD_BY_NAME = new Map(FIELDS.map((field) => [squeezed(field), field]));

/** Also knows a name that someone retyped, such as `Manually checked`. */
export function fieldNamed(header: string): Field | undefined {
  return /\d/.test(header) ? undefined : FIELD_BY_NAME.get(squeezed(header));
}

export function columnsOf(headers: string[]): Column[] {
  const taken = new Set<string>();
  return headers.map((header, index) => {
    const field = fieldNamed(header);
    if (field && !taken.has(`field ${field}`)) {
      taken.add(`field ${field}`);
      return { header, field };
    }
    const name = header.trim();
    const key = name === '' || taken.has(name) || name in Object.prototype ? `${name}#${index + 1}` : name;
    taken.add(key);
    return { header, key };
  });
}

// Spreadsheets translate TRUE and FALSE, and people have habits of their own.
const FLAG_PAIRS = (
  'true/false yes/no y/n 1/0 t/f on/off x/ ✓/ ✔/ ✅/❌ ☑/☐ done/todo wahr/falsch vrai/faux verdadero/falso ' +
  'verdadeiro/falso vero/falso waar/onwaar sant/falskt prawda/fałsz истина/ложь ja/nein oui/non sí/no'
)
  .split(' ')
  .map((pair) => pair.split('/') as [string, string]);

export function readFlag(cell: string): boolean | undefined {
  const word = cell.trim().toLowerCase();
  if (FLAG_PAIRS.some(([yes]) => yes === word)) return true;
  return word === '-' || FLAG_PAIRS.some(([, no]) => no === word) ? false : undefined;
}

/** The words for true and false in a column. One that it never uses is inferred, from `neighbours` if need be. */
export function flagSpelling(cells: string[], neighbours: string[]): { yes: string; no: string } {
  const yes = cells.find((cell) => readFlag(cell) === true);
  const no = cells.find((cell) => cell !== '' && readFlag(cell) === false) ?? cells.find((cell) => cell === '');
  const sample = yes || no || neighbours.find((cell) => cell !== '' && readFlag(cell) !== undefined) || 'true';
  const pair = FLAG_PAIRS.find((words) => words.includes(sample.toLowerCase())) ?? ['true', 'false'];
  return { yes: yes ?? inCaseOf(sample, pair[0]), no: no ?? inCaseOf(sample, pair[1]) };
}

function inCaseOf(sample: string, word: string): string {
  if (sample === sample.toLowerCase()) return word;
  return sample === sample.toUpperCase() ? word.toUpperCase() : capitalised(word);
}

// A spreadsheet shows a cell that starts with an apostrophe as text. Text that already looks
// guarded gets one more, so that reading takes off exactly what writing put on.
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^'*[+-]\d+(?:[.,]\d+)?%?$/;

export function guardFormula(cell: string): string {
  return FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && guardFormula(cell) !== cell ? cell.slice(1) : cell;
}

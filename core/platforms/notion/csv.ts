import Papa from 'papaparse';
import type { Range } from '../../model/change';

/** Its range takes in the line ending. */
export interface CsvRow extends Range {
  cells: string[];
  fault?: string;
}

export function readRows(text: string): CsvRow[] {
  const offset = text.startsWith('\uFEFF') ? 1 : 0;
  const rows: CsvRow[] = [];
  Papa.parse<string[]>(text.slice(offset), {
    delimiter: ',',
    step: ({ data, meta, errors }) => {
      const start = rows.at(-1)?.end ?? offset;
      const end = meta.cursor + offset;
      if (end > start) rows.push({ start, end, cells: data, fault: errors[0]?.message });
    },
  });
  return rows;
}

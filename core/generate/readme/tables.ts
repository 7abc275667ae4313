import { posix } from 'node:path';
import { groupBy } from '../../base/lists';
import { firstFew } from '../../base/words';
import { coverageOf } from '../../code/link';
import type { CodeSymbol } from '../../code/types';
import { escapeDestination } from '../../markdown/escape';
import type { Api } from '../reference/api';
import { blocks, code, counted, section, table } from '../reference/markup';
import { summaryOf } from '../reference/page';
import { byModule } from '../reference/topics';

/** Past this many names, a README lists folders and leaves the names to the reference. */
const MAX_ROWS = 200;
const MAX_COVERAGE_ROWS = 20;
const NAMES_SHOWN = 6;

export function apiTables({ entries }: Api, readme: string): string {
  const linkTo = (label: string, path: string): string => {
    const address = posix.relative(`/${posix.dirname(readme)}`, `/${path}`) || '.';
    return `[${code(label, true)}](${escapeDestination(address.split('/').map(encodeURIComponent).join('/'))})`;
  };
  if (entries.length <= MAX_ROWS) {
    const tables = byModule({ entries }).map(({ title: module, entries: own }) => {
      const rows = own.map((entry) => [linkTo(entry.name, entry.symbol.file), entry.symbol.kind, summaryOf(entry)]);
      return section(`### ${code(module)}`, table(['Name', 'Kind', 'Summary'], rows));
    });
    return blocks(...tables);
  }
  const rows = [...groupBy(entries, ({ symbol }) => posix.dirname(symbol.file))].map(([folder, own]) => {
    const names = own.toSorted((a, b) => b.members.length - a.members.length).map(({ name }) => code(name, true));
    return [linkTo(folder, folder), firstFew(names, NAMES_SHOWN)];
  });
  return table(['Folder', 'Public names'], rows);
}

export function coverageTable({ symbols, root }: Api): string {
  if (symbols.length === 0) return '';
  const { documented, total, percent } = coverageOf(symbols);
  const modules = groupBy(symbols, ({ module }) => module);
  const topOf = ({ file }: CodeSymbol): string => root + (file.slice(root.length).split('/')[0] ?? '');
  const groups = modules.size <= MAX_COVERAGE_ROWS ? modules : groupBy(symbols, topOf);
  const rows = [...groups].map(([name, own]) => {
    const part = coverageOf(own);
    return [code(name, true), `${part.documented} of ${part.total}`, `${part.percent}%`];
  });
  return blocks(
    `Doc comments cover ${documented} of ${counted(total, 'public symbol')} (${percent}%).`,
    rows.length > 1 && table(['Code', 'Documented', 'Coverage'], rows),
  );
}

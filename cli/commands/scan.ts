import { statSync } from 'node:fs';
import { coverageOf, qualifiedName, scanFolder, type CodeSymbol, type Coverage, type Scan } from '../../core/code';
import { Folder } from '../../core/files/folder';
import { UserError } from '../../core/model/errors';
import { count, print, printJson, progressLine } from '../output';

interface ScanFlags {
  json?: boolean;
  minCoverage?: string;
  cache: boolean;
}

const SIGNATURE_WIDTH = 100;

function minimumOf(text = '0'): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new UserError(`--min-coverage takes a percentage from 0 to 100, not "${text}".`);
}

const share = ({ documented, total, percent }: Coverage): string =>
  `${documented} of ${total} documented (${percent}%)`;

function table(symbols: readonly CodeSymbol[]): string[] {
  const rows = symbols.map((symbol) => [
    String(symbol.line),
    symbol.kind,
    qualifiedName(symbol) + (symbol.deprecated === undefined ? '' : ' (deprecated)'),
    symbol.doc ? 'yes' : 'no',
    symbol.signature.length > SIGNATURE_WIDTH ? `${symbol.signature.slice(0, SIGNATURE_WIDTH - 1)}…` : symbol.signature,
  ]);
  const heading = ['Line', 'Kind', 'Name', 'Doc', 'Signature'];
  const widths = heading.map((title, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), title.length),
  );
  return [heading, ...rows].map((row) =>
    `  ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ')}`.trimEnd(),
  );
}

function report({ symbols, modules, errors, coverage }: Scan): string[] {
  const byFile = new Map(modules.map(({ file }): [string, CodeSymbol[]] => [file, []]));
  for (const symbol of symbols) byFile.get(symbol.file)?.push(symbol);
  const links = modules.reduce((sum, { dependencies }) => sum + dependencies.length, 0);
  return [
    ...[...byFile].flatMap(([file, own]) =>
      own.length > 0 ? [`${file}: ${share(coverageOf(own))}`, ...table(own), ''] : [],
    ),
    ...errors.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    `${count(symbols.length, 'public symbol')} in ${count(modules.length, 'file')}, with ${count(links, 'import')} between them. ${count(errors.length, 'error')}.`,
    `Coverage: ${share(coverage)}.`,
  ];
}

export async function runScan(dir = '.', flags: ScanFlags): Promise<void> {
  const minimum = minimumOf(flags.minCoverage);
  const folder = new Folder(dir);
  if (!statSync(folder.root, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`${dir} is not a folder.`);
  const onProgress = process.stderr.isTTY ? progressLine('Scanning') : undefined;
  const scan = await scanFolder(folder, { cache: flags.cache, onProgress });
  onProgress?.(1, 1);
  if (flags.json) printJson(scan);
  else print(report(scan));
  const { documented, total, percent } = scan.coverage;
  if (documented * 100 >= minimum * total) return;
  console.error(`galley: doc coverage is ${percent}%, below the minimum of ${minimum}%.`);
  process.exitCode = 1;
}

import { describe, expect, it } from 'vitest';
import { findDrift } from '../../core/drift';
import { safeRepairs } from '../../core/drift/fix';
import { Folder } from '../../core/files/folder';
import { commitAll, tempRepository } from '../support/git';

/** `write` gives one function, and `wrap` the file around all of them. */
const LANGUAGES = [
  { file: 'shop.py', parameter: '%', write: 'def NAME(LIST):\n    return cups * N\n' },
  { file: 'shop.ts', parameter: '%: number', write: 'export function NAME(LIST): number { return cups * N; }' },
  { file: 'shop.js', parameter: '%', write: 'export function NAME(LIST) { return cups * N; }' },
  { file: 'shop.go', parameter: '% int', write: 'func NAME(LIST) int { return cups * N }', wrap: 'package shop\n%' },
  {
    file: 'Shop.java',
    parameter: 'int %',
    write: 'public int NAME(LIST) { return cups * N; }',
    wrap: 'public class Shop {\n%\n}',
  },
  { file: 'Shop.swift', parameter: '%: Int', write: 'public func NAME(LIST) -> Int { return cups * N }' },
  { file: 'src/lib.rs', parameter: '%: u8', write: 'pub fn NAME(LIST) -> u8 { cups * N }' },
  { file: 'shop.c', parameter: 'int %', write: 'int NAME(LIST) { return cups * N; }' },
  {
    file: 'Shop.cs',
    parameter: 'int %',
    write: 'public int NAME(LIST) { return cups * N; }',
    wrap: 'public class Shop {\n%\n}',
  },
];

const PAGE = `# Shop

## Brewing

Call \`BrewTea\`.

\`\`\`
BrewTea(2)
\`\`\`

## Pouring

Call \`PourTea\`.

## Selling

Call \`SellTea(cups)\`.
`;

describe.each(LANGUAGES)('$file', ({ file, parameter, write, wrap = '%' }) => {
  const declare = (name: string, factor: number, ...parameters: string[]) =>
    write
      .replace('* N', `* ${factor}`)
      .replace('NAME', name)
      .replace('LIST', parameters.map((each) => parameter.replace('%', each)).join(', '));
  const source = (...functions: string[]) => `${wrap.replace('%', functions.join('\n'))}\n`;
  const original = source(declare('BrewTea', 2, 'cups'), declare('PourTea', 3, 'cups'), declare('SellTea', 4, 'cups'));

  it('finds a rename, a removal and a new signature, and nothing in a reformat', async () => {
    const root = tempRepository({ [file]: original, 'docs/shop.md': PAGE });
    const reformat = (code: string) =>
      code.replaceAll('(', '(\n    ').replaceAll('{ ', '{\n\t').replaceAll(' * ', '*').replaceAll('\n', '\r\n');
    commitAll(root, { [file]: reformat(original) }, 'Reformat');
    expect((await findDrift(new Folder(root))).alerts).toEqual([]);

    const changed = source(declare('SteepTea', 2, 'cups'), declare('SellTea', 4, 'cups', 'price'));
    commitAll(root, { [file]: changed }, 'Plant');
    commitAll(root, { [file]: reformat(changed) }, 'Reformat again');
    const drift = await findDrift(new Folder(root));
    expect(drift.alerts.map(({ section, level, kind, commit }) => [section, level, kind, commit?.subject])).toEqual([
      ['Brewing', 'HIGH', 'renamed', 'Plant'],
      ['Pouring', 'HIGH', 'removed', 'Plant'],
      ['Selling', 'HIGH', 'signature', 'Plant'],
    ]);
    expect(safeRepairs(new Folder(root), drift).at(-1)?.text).toBe(PAGE.replaceAll('BrewTea', 'SteepTea'));
    expect(drift.pages[0]?.changes.find(({ rule }) => rule === 'drift-signature')).toMatchObject({
      risk: 'review',
      edits: [{ text: '(cups, price)' }],
    });
  });
});

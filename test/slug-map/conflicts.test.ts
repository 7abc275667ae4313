import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { formatSlugMap, parseSlugMap } from '../../core/slug-map';
import { commitAll, git, tempRepository } from '../support/git';

const table = (rows: string[]) =>
  ['docusaurus_file,manually_checked,owner,migrated,migrated_at', ...rows, ''].join('\n');

/** The file as a real merge leaves it. */
function conflicted(style: string, base: string[], ours: string[], theirs: string[]) {
  const root = tempRepository({ 'map.csv': table(base) });
  git(root, 'switch', '-qc', 'theirs');
  commitAll(root, { 'map.csv': table(theirs) });
  git(root, 'switch', '-q', 'main');
  commitAll(root, { 'map.csv': table(ours) });
  expect(() => git(root, '-c', `merge.conflictStyle=${style}`, 'merge', 'theirs')).toThrow();
  return readFileSync(join(root, 'map.csv'), 'utf8');
}

it.each(['merge', 'diff3', 'zdiff3'])('keeps the work of both sides (%s)', (style) => {
  const text = conflicted(
    style,
    ['a,false,,false,', 'b,false,,false,'],
    ['a,true,,true,2026-02', 'b,false,,true,2026-01'],
    ['a,false,Ann,true,2026-01', 'b,true,,true,2026-03', 'c,false,,false,'],
  );
  const map = parseSlugMap(text);
  expect(map.rows).toMatchObject([
    { docusaurusFile: 'a', manuallyChecked: true, migratedAt: '2026-02', extra: { owner: 'Ann' } },
    { docusaurusFile: 'b', manuallyChecked: true, migratedAt: '2026-03' },
    { docusaurusFile: 'c', manuallyChecked: false },
  ]);
  expect(map.findings).toMatchObject([{ line: 2, severity: 'info' }]);
  expect(formatSlugMap(map)).not.toMatch(/[<=>|]{7}/);
  expect(parseSlugMap(text.replaceAll('\n', '\r\n')).rows).toEqual(map.rows);
});

it('follows an untick and a removed row when it has the base', () => {
  const text = conflicted(
    'diff3',
    ['a,true', 'b,false', 'c,false'],
    ['a,false', 'b,false', 'c,false'],
    ['a,true', 'b,true'],
  );
  expect(parseSlugMap(text).rows.map((row) => row.manuallyChecked)).toEqual([false, true]);
});

it('names a row that needs a person', () => {
  const text = conflicted('merge', ['a,false,'], ['a,false,Ann'], ['a,false,Bo']);
  expect(() => parseSlugMap(text)).toThrow(/for a, owner is "Ann" on one side and "Bo" on the other/);
});

it('names the line of a marker with no partner', () => {
  expect(() => parseSlugMap(table(['a', '<<<<<<< HEAD', 'b']))).toThrow(/line 3: this git conflict marker/);
});

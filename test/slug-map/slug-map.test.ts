import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../core/model/errors';
import { formatSlugMap, parseSlugMap, regenerate, targetFiles, type SlugEntry } from '../../core/slug-map';

const HEADER =
  'docusaurus_slug,docusaurus_file,mintlify_file,old_url,new_url,status,source_hash,migrated,migrated_hash,migrated_at,manually_checked';
const HASH = '0123456789abcdef';
const PLAIN = `${HEADER}
/a,a.md,a.mdx,/a,/a,matched,${HASH},true,${HASH},2026-01-02T03:04:05.000Z,true
/b,b.md,,/b,,unmatched,${HASH},false,,,false
`;

function entry(file: string, sourceHash = HASH): SlugEntry {
  const fields = { docusaurusSlug: '', oldUrl: '', newUrl: '' };
  return { ...fields, docusaurusFile: file, mintlifyFile: `${file}x`, status: 'matched', sourceHash };
}

const isUpToDate = ({ migrated, migratedHash, sourceHash }) =>
  migrated && migratedHash !== '' && migratedHash === sourceHash;

describe('dialects', () => {
  const lines = PLAIN.trim().split('\n');
  it.each([
    ['plain', PLAIN],
    [
      'Excel',
      `\uFEFF${PLAIN.replaceAll(',', ';')
        .replace(/true|false/g, (word) => word.toUpperCase())
        .replaceAll('\n', '\r\n')}`,
    ],
    ['translated', PLAIN.replaceAll('true', 'WAHR').replaceAll('false', 'FALSCH')],
    ['ticks', PLAIN.replaceAll('true', 'x').replaceAll('false', '')],
    ['tabs', PLAIN.replaceAll(',', '\t')],
    ['reordered', lines.map((line) => `${line.split(',').reverse().join()}\n`).join('')],
    ['quoted', lines.map((line) => `"${line.replaceAll(',', '","')}"\n`).join('')],
    ['titled', `sep=,\nOur pages,,\n\n${PLAIN.replace('manually_checked', 'Manually checked')}`],
  ])('reads and writes back %s', (_, text) => {
    const map = parseSlugMap(text);
    expect(map.rows).toEqual(parseSlugMap(PLAIN).rows);
    expect(map.rows.map(isUpToDate)).toEqual([true, false]);
    expect(map.findings).toEqual([]);
    expect(formatSlugMap(map)).toBe(text);
  });

  it('writes no formula above the header either', () => {
    const guarded = `Done,"'=SUM(A1)"\n${PLAIN}`;
    expect(formatSlugMap(parseSlugMap(guarded.replace("'", '')))).toBe(guarded);
    expect(formatSlugMap(parseSlugMap(guarded))).toBe(guarded);
  });

  it('skips empty rows', () => {
    expect(formatSlugMap(parseSlugMap(PLAIN.replaceAll('\n', '\n\n,,, ,\r\n')))).toBe(PLAIN);
  });

  it('adds the columns that an older file lacks, and ticks in its spelling', () => {
    const map = parseSlugMap('docusaurus_file;owner;migrated\na.md;Ann;TRUE;stray\n');
    expect(map.rows.map(isUpToDate)).toEqual([false]);
    const [header, row] = formatSlugMap(map).split('\n');
    expect(header).toMatch(/^docusaurus_file;owner;migrated;;docusaurus_slug;.*;manually_checked$/);
    expect(row).toBe('a.md;Ann;TRUE;stray;;;;;unmatched;;;;FALSE');
  });

  it('reports what it cannot use, on its line, and keeps it', () => {
    const text = `${PLAIN},c.md,../out.mdx | c.mdx,,,ambiguous,,true,1.23E+15,,ask Ann\n,a.md,,,,unmatched,,false,,,false\n`;
    const map = parseSlugMap(text);
    expect(map.findings.map(({ line, message }) => `${line} ${message}`)).toEqual([
      expect.stringMatching(/^4 manually_checked is "ask Ann"/),
      expect.stringMatching(/^4 .*outside the target/),
      expect.stringMatching(/^4 migrated_hash is "1.23E\+15"/),
      expect.stringMatching(/^5 a.md is also on line 2/),
    ]);
    expect(map.rows.map(targetFiles)[2]).toEqual(['c.mdx']);
    expect(formatSlugMap(map)).toBe(text);
  });

  it('refuses a file that it would damage', () => {
    expect(() => parseSlugMap('a,b\n1,2\n')).toThrow(/no header row/);
    expect(() => parseSlugMap(`${PLAIN}"open,c.md\n`)).toThrow(/line 4: a quoted cell/);
  });

  it('writes no formula, and reads every cell back', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'=+-@\'\t ",;\na1') });
    fc.assert(
      fc.property(cell, cell, (slug, note) => {
        const map = parseSlugMap(`${HEADER},note\n,a.md\n`);
        const rows = map.rows.map((row) => ({ ...row, docusaurusSlug: slug.trim(), extra: { note } }));
        const text = formatSlugMap({ ...map, rows });
        const risky = Papa.parse<string[]>(text, { delimiter: ',' }).data.flat();
        expect(risky.filter((one) => /^(\t|\s*[=+\-@])/.test(one) && !/^[+-]1+(,1+)?$/.test(one))).toEqual([]);
        expect(parseSlugMap(text).rows).toEqual(rows);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('gives rows or a UserError for any damage', () => {
    const piece = fc.constantFrom(
      HEADER,
      'a.md',
      ',',
      ';',
      '"',
      '\n',
      '\r',
      '\n<<<<<<< a\n',
      '\n=======\n',
      '\n>>>>>>> b\n',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
        try {
          formatSlugMap(parseSlugMap(PLAIN + pieces.join('')));
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('regenerate', () => {
  it('keeps tracking and added columns, and marks what is gone', () => {
    const map = parseSlugMap(PLAIN.replace('checked\n', 'checked,owner\n').replace('true\n', 'true,Ann\n'));
    const { rows } = regenerate(map, [entry('ab.md'), entry('a.md', 'f'.repeat(16))]);
    expect(rows).toMatchObject([
      { docusaurusFile: 'a.md', migrated: true, migratedHash: HASH, manuallyChecked: true, extra: { owner: 'Ann' } },
      { docusaurusFile: 'ab.md', migrated: false, manuallyChecked: false },
      { docusaurusFile: 'b.md', status: 'deleted', oldUrl: '/b' },
    ]);
    expect(rows.some(isUpToDate)).toBe(false);
  });

  it("keeps the team's order", () => {
    const { rows } = regenerate(
      parseSlugMap('docusaurus_file\nz.md\nb.md\n'),
      ['a.md', 'b.md', 'z.md'].map((file) => entry(file)),
    );
    expect(rows.map((row) => row.docusaurusFile)).toEqual(['z.md', 'b.md', 'a.md']);
  });

  it('starts a file with the documented columns', () => {
    expect(formatSlugMap(regenerate(parseSlugMap(undefined), []))).toBe(`${HEADER}\n`);
  });
});

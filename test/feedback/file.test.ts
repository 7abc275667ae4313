import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatFeedback, parseFeedback } from '../../core/feedback/file';

it('writes a heading a page and a bullet a comment', () => {
  const items = [
    { path: 'a.mdx', line: 42, text: 'One\n\n- two' },
    { path: 'b.mdx', text: 'Three' },
    { path: 'a.mdx', text: 'Four' },
  ];
  expect(formatFeedback(items)).toBe(
    '## a.mdx\n\n- Line 42: One\n\n  - two\n- General: Four\n\n## b.mdx\n\n- General: Three\n',
  );
});

it('loses nothing in a round trip', () => {
  const pieces = ['a', ' ', '\n', '\t', '- ', '## x', 'Line 3: ', 'General:', '```', '**', '_', '---', '[ ]', '\u2028'];
  const text = fc.string({ unit: fc.constantFrom(...pieces) }).map((written) => written.trim() || 'a');
  const path = fc.string({ unit: fc.constantFrom(...'a./\\`*#: []()'), minLength: 1 });
  const item = fc.record({ line: fc.integer({ min: 1 }), text }, { requiredKeys: ['text'] });
  fc.assert(
    fc.property(path, fc.array(item), (path, comments) => {
      const items = comments.map((comment) => ({ path, ...comment }));
      expect(parseFeedback(formatFeedback(items))).toMatchObject({ items, unplaced: [] });
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it('reads a file that a person typed', () => {
  const typed = [
    '\uFEFF# Review notes',
    '',
    '### `docs/a.md`',
    '* line 4: too long',
    'and unclear',
    '+ **Line 5:** bold',
    '1. Lines 6-9 - a range',
    '- [ ] L7: a task',
    '```sh',
    '# as pasted',
    '```',
    '',
    'Line\u00a08\u00a0: no bullet',
    '---',
    '## .\\docs\\b.md:',
    '  - no prefix',
    '  - general: also',
    '    - nested',
  ];
  expect(parseFeedback(typed.join('\r\n'))).toMatchObject({
    items: [
      { path: 'docs/a.md', line: 4, text: 'too long\nand unclear' },
      { path: 'docs/a.md', line: 5, text: 'bold' },
      { path: 'docs/a.md', line: 6, text: 'a range' },
      { path: 'docs/a.md', line: 7, text: 'a task\n```sh\n# as pasted\n```' },
      { path: 'docs/a.md', line: 8, text: 'no bullet' },
      { path: 'docs/b.md', text: 'no prefix' },
      { path: 'docs/b.md', text: 'also\n- nested' },
    ],
    unplaced: [],
  });
});

it('reports each line that it cannot place', () => {
  const text = '- early\n## a.md\nloose prose\n- Line 0: nowhere\n- Line 2: fine\n## gone.md\n- lost';
  const { items, unplaced } = parseFeedback(text, (path) => (path === 'a.md' ? 'a.mdx' : undefined));
  expect(items).toEqual([{ path: 'a.mdx', line: 2, text: 'fine', fileLine: expect.any(Number) }]);
  expect(unplaced).toEqual([
    { line: 1, text: 'early', reason: expect.stringContaining('heading') },
    { line: 3, text: 'loose prose', reason: expect.stringContaining('not a bullet') },
    { line: 4, text: 'Line 0: nowhere', reason: 'There is no line 0.' },
    { line: 7, text: 'lost', reason: 'No page is called gone.md.' },
  ]);
});

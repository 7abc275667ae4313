import { expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { generate } from '../../core/generate';
import { proseBy } from '../../core/llm';
import { changesFor } from '../../core/generate/changes';
import { writeFiles } from '../support/folders';
import { fails, says } from './server';
import { setUp } from './shop';

const README = { generator: 'readme', options: {} } as const;
const REFERENCE = { generator: 'reference', options: { out: 'site' } } as const;
const PROSE = says({ text: 'Start with `connect`.' });

it('adds an overview and sections for review, which a plain run keeps', async () => {
  const files = { 'galley.yaml': 'sections:\n  - title: Limits\n    prompt: Say what is slow\n' };
  const { folder, model, seen } = await setUp(() => PROSE, { files, language: 'French' });
  const [readme] = (await generate(folder, README, { addProse: proseBy(model) })).files;
  expect(readme.text).toMatch(
    /begin model\/overview[^]*Written by a model \(large\): EVIDENCED[^]*## API[^]*## Limits/,
  );
  expect(seen.map(({ text }) => [text.includes('French'), text.includes('what is slow')]).sort()).toEqual([
    [true, false],
    [true, true],
  ]);
  const written = changesFor(readme, '').filter(({ edits }) => edits[0].text.includes('Start with'));
  expect(written).toMatchObject(Array(2).fill({ risk: 'review', rule: 'model-text' }));

  writeFiles(folder.root, { 'README.md': readme.text! });
  for (const work of [{}, { addProse: proseBy(model) }])
    expect((await generate(new Folder(folder.root), README, work)).files[0].text).toBe(readme.text);
});

it('has the small model describe each page', async () => {
  const { folder, model } = await setUp(() => PROSE, { settings: { smallModels: ['small'] } });
  const { files, findings } = await generate(folder, REFERENCE, { addProse: proseBy(model) });
  expect(findings).toEqual([]);
  expect(files.flatMap(({ labels }) => labels ?? [])).toEqual([
    { 'model/overview': 'model large, EVIDENCED' },
    { 'model/description': 'model small, EVIDENCED' },
  ]);
});

it.each([
  ['model-unavailable', fails(401)],
  ['model-blocked', says({ text: 'Start with `teleport`.' })],
  ['model-blocked', says({ text: 'Start.\n\n```\nopen' })],
  ['model-blocked', says({ text: 'Start <Unheard />.' })],
])('gives the plain result with %s', async (rule, respond) => {
  const { folder, model } = await setUp(() => respond);
  const { files, findings } = await generate(folder, REFERENCE, { addProse: proseBy(model) });
  expect(files).toEqual((await generate(folder, REFERENCE)).files);
  expect(findings).toMatchObject([{ rule }, { rule }]);
});

it('cuts much code between symbols, and sums the chunks up', async () => {
  const code = Array.from({ length: 80 }, (_, index) => `def job_${index}(a):\n    return a + ${index}  # end\n`);
  const files = { 'shop/jobs.py': code.join('\n') };
  const { folder, model, seen } = await setUp(() => PROSE, { files, settings: { requestTokens: 2000 } });
  expect((await generate(folder, README, { addProse: proseBy(model) })).findings).toEqual([]);
  expect(seen.length).toBeGreaterThan(2);
  expect(seen.flatMap(({ text }) => text.match(/def job_(\d+)\(a\):\n {4}return a \+ \1\b/g) ?? [])).toHaveLength(80);
  expect(seen.at(-1)?.text).toContain('name="notes"');
});

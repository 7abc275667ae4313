// What people and tools do to the folders between two runs.
import { appendFileSync, cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, migrate } from '../../cli/library';
import { decodeFeedback } from '../../core/api/feedback-text';
import { isClash, joinRegions, mergeLines } from '../../core/review/merge';
import { tempFolder, writeFiles } from '../support/folders';
import { exists, INTRO, openSite, read, SETUP, setup, siteFiles } from './site';

const FILL = 'docs/fill.md';
const fill = '---\ntitle: Fill\n---\n\nFill it.\n\nThen close the lid.\n';
const site = (files = {}) => tempFolder({ ...siteFiles, [FILL]: fill, ...files });
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

test.each(['<Note>By hand.</Note>\n', ''])(
  'a written page that is renamed to .mdx stays so, with its edit (%j)',
  async (added) => {
    const from = site();
    await migrate({ from });
    renameSync(join(from, 'mintlify/docs/fill.md'), join(from, 'mintlify/docs/fill.mdx'));
    if (added) appendFileSync(join(from, 'mintlify/docs/fill.mdx'), `\n${added}`);
    for (const opening of ['Fill it.', 'Fill it up.', 'Fill it well.']) {
      writeFiles(from, { [FILL]: fill.replace('Fill it.', opening) });
      const { findings } = await migrate({ from });
      expect(findings.filter(({ rule }) => rule.startsWith('target-'))).toEqual([]);
      expect(read(from, 'mintlify/docs/fill.mdx')).toBe(fill.replace('Fill it.', opening) + (added && `\n${added}`));
      expect(exists(from, 'mintlify/docs/fill.md')).toBe(false);
    }
  },
);

test('a move that a kill cut short is finished, and a new file in the old place is kept', async () => {
  const [from, before] = [site(), tempFolder()];
  const target = join(from, 'mintlify');
  await migrate({ from });
  cpSync(target, before, { recursive: true });
  renameSync(join(from, FILL), join(from, 'docs/top-up.md'));
  await migrate({ from });
  rmSync(join(target, '.galley/site'), { recursive: true });
  for (const path of [FILL, 'docs.json', 'redirects.json', '.galley/site'])
    cpSync(join(before, path), join(target, path), { recursive: true });
  expect(errorsOf(await migrate({ from }))).toEqual([]);
  expect([exists(target, FILL), read(target, 'redirects.json').includes('/docs/fill')]).toEqual([false, true]);

  writeFiles(target, { [FILL]: '---\ntitle: Ours\n---\n\nNew.\n' });
  await migrate({ from });
  expect(read(target, FILL)).toContain('Ours');
});

test('a source with git conflict markers is held back, and no fix hides them', async () => {
  const conflict = '<<<<<<< HEAD\nOne litre.\n=======\nTwo litres.\n>>>>>>> other\n';
  const example = `---\ntitle: Git\n---\n\n\`\`\`text\n${conflict}\`\`\`\n`;
  const from = site({ [FILL]: `${fill}\n${conflict}`, 'docs/git.md': example });
  const marked = [{ file: FILL, line: 9, message: expect.stringContaining('git conflict markers') }];
  expect(errorsOf(await migrate({ from }))).toMatchObject(marked);
  expect(['fill.md', 'fill.mdx', 'git.md'].map((name) => exists(from, `mintlify/docs/${name}`))).toEqual([
    false,
    false,
    true,
  ]);
  expect(errorsOf(await check(from, { fix: true }))).toMatchObject(marked);
  expect(read(from, FILL)).toContain(conflict);
});

test('a target that holds source pages is refused', async () => {
  const from = site();
  await expect(migrate({ from, to: join(from, 'docs') })).rejects.toThrow('would read its own output');
  expect(exists(from, 'docs/docs')).toBe(false);
});

test('settings where a migration does not read them are named', async () => {
  const warned = async (files) =>
    (await migrate({ from: site(files), dryRun: true })).findings.flatMap(({ rule, file }) =>
      rule === 'settings-not-read' ? file : [],
    );
  const settings = 'newSiteUrl: https://new.example.com\n';
  expect(await warned({ 'galley.yaml': settings, 'mintlify/galley.yml': settings })).toEqual([
    'galley.yaml',
    'galley.yml',
  ]);
  expect(await warned({ 'galley.yaml': 'checks:\n  todo: off\n', 'mintlify/galley.yaml': settings })).toEqual([]);
});

test('a page is not accepted whole once it is no longer the one that was seen', async () => {
  const from = site();
  const window = await openSite(from);
  const { proposalId: seen } = await window.page(SETUP);
  // A decision does not make it another page.
  await window.decide(SETUP, ':::warning', 'rejected');
  await window.call('decidePage', { page: SETUP, state: 'pending', seen });
  writeFiles(from, { [SETUP]: `${setup}\n<Price plan="pro" />\n` });
  await expect(window.call('decidePage', { page: SETUP, state: 'accepted', seen })).rejects.toThrow(
    'has changed since',
  );
  const now = await window.page(SETUP);
  expect(now.summary.counts.accepted).toBe(0);
  const accepted = await window.call('decidePage', { page: SETUP, state: 'accepted', seen: now.proposalId });
  expect(accepted.summary.state).toBe('decided');
});

test("a window that ticks a page also shows another's tick from just before", async () => {
  const from = site();
  await migrate({ from });
  const [first, second] = [await openSite(from), await openSite(from)];
  await first.call('components');
  await second.call('setChecked', { page: INTRO, checked: true });
  await first.call('addComment', { page: INTRO, text: 'Needs a photo.' });
  await first.call('setChecked', { page: SETUP, checked: true });
  await first.call('components');
  const { pages } = await first.call('workspace');
  expect(pages.filter(({ checked }) => checked).map(({ id }) => id)).toEqual([INTRO, SETUP]);
});

test("a feedback file in Windows' own encoding keeps its quotes", () => {
  expect(decodeFeedback(Uint8Array.of(0x93, 0x80, 0x35, 0x94, 0xe9), 'feedback.md')).toBe('“€5”é');
});

test('a long page of repeated lines merges two distant edits, and a clash knows its line', () => {
  const base = Array.from({ length: 3000 }, (_, at) => `## Version ${at}\n\n### Fixes\n\n- The lid\n\n`).join('');
  const [mine, theirs] = [base.replace('Version 0', 'First'), `${base}One more.\n`];
  expect(joinRegions(mergeLines(base, mine, theirs), 'mine')).toBe(`${mine}One more.\n`);
  const clashes = mergeLines(
    base,
    `New\n${base.replace('Version 2\n', 'A\n')}`,
    base.replace('Version 2\n', 'B\n'),
  ).filter(isClash);
  expect(clashes).toEqual([{ base: '## Version 2\n', mine: '## A\n', theirs: '## B\n', mineLine: 13 }]);
});

test('edits of lines that do not touch always merge into both', () => {
  const edit = fc.constantFrom('keep', 'keep', 'drop', 'change', 'add');
  const edited = (line, how) => ({ keep: line, drop: '', change: `x${line}`, add: `${line}y${line}` })[how];
  fc.assert(
    fc.property(fc.array(fc.tuple(edit, fc.boolean()), { maxLength: 12 }), (plan) => {
      const text = (takes) =>
        plan.map(([how, isMine], at) => `${edited(`line ${at}\n`, takes(isMine) ? how : 'keep')}gap ${at}\n`).join('');
      const regions = mergeLines(
        text(() => false),
        text((isMine) => isMine),
        text((isMine) => !isMine),
      );
      expect([regions.filter(isClash), joinRegions(regions, 'mine')]).toEqual([[], text(() => true)]);
    }),
    { seed: 1 },
  );
});

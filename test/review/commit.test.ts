import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ownerOf } from '../../core/state/write-records';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, lastCommitFiles, tempRepository } from '../support/git';
import { exists, INTRO, intro, openSite, read, SETUP, setup, siteFiles } from './site';

const atHead = (root: string, path: string) => git(root, 'show', `HEAD:mintlify/${path}`);

test('a commit holds the decided pages, what they need and the review state, and nothing else', async () => {
  const root = tempRepository({
    ...siteFiles,
    [INTRO]: `${intro.replace('Welcome', "import Part from './_part.mdx';\n\n<Part />\n\nWelcome")}\n![Map](./map.png)\n`,
    [SETUP]: `${setup}\n![Other](./other.png)\n`,
    'docs/_part.mdx': 'Shared words.\n',
    'docs/map.png': 'map',
    'docs/other.png': 'other',
    'staged.txt': 'old',
    'mintlify/mine.txt': 'old',
  });
  writeFiles(root, { 'staged.txt': 'new', 'mintlify/mine.txt': 'new' });
  git(root, 'add', 'staged.txt');
  const { call, accept } = await openSite(root);
  const { output } = await accept(INTRO);

  const plan = await call('commitPlan');
  expect(plan).toMatchObject({ pageIds: [INTRO], undecided: 1, branch: 'main', author: { name: 'Test Author' } });
  expect(plan.blocker).toBeUndefined();
  await call('commit', { message: plan.message });

  const files = lastCommitFiles(root);
  // A site file's write record is named only once it is written, so the plan has its state file alone.
  expect([...new Set(files.map(ownerOf))].sort()).toEqual(plan.files.map(({ path }) => `mintlify/${path}`).sort());
  for (const needed of [/map\.png/, /snippets\/.*part/, /slug-map/, /intro\.md\.json/])
    expect(files.join()).toMatch(needed);
  expect(files.join()).not.toMatch(/setup|other|mine|staged/);
  expect(atHead(root, 'docs/intro.mdx')).toBe(output);
  expect(atHead(root, 'docs.json')).not.toContain('docs/setup');
  expect(git(root, 'status', '--porcelain')).toBe(' M mintlify/mine.txt\nM  staged.txt\n');
  expect((await call('commitPlan')).blocker).toMatch(/nothing to commit/);
});

test('navigation names only committed pages, even once all are written and it has been edited', async () => {
  const root = tempRepository(siteFiles);
  const { call, accept, write, type } = await openSite(root);
  await type('site:docs.json', '"mint"', '"maple"');
  await write();
  await accept(INTRO);
  await call('commit', { message: 'One' });
  expect(atHead(root, 'docs.json')).toMatch(/maple[^]*docs\/intro/);
  expect(atHead(root, 'docs.json')).not.toContain('docs/setup');
  expect(read(root, 'mintlify/docs.json')).toContain('docs/setup');
  await accept(SETUP);
  await call('commit', { message: 'Two' });
  expect(atHead(root, 'docs.json')).toBe(read(root, 'mintlify/docs.json'));
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test("a team's own docs.json gains only the committed pages", async () => {
  const docsJson = { name: 'New', theme: 'mint', colors: { primary: '#000000' }, navigation: { pages: ['home'] } };
  const target = {
    'mintlify/docs.json': JSON.stringify(docsJson, null, 2),
    'mintlify/home.mdx': '---\ntitle: Home\n---\n',
  };
  const root = tempRepository({ ...siteFiles, ...target });
  const { call, accept, write } = await openSite(root);
  await write();
  await accept(INTRO);
  await call('commit', { message: 'One' });
  expect(atHead(root, 'docs.json')).toMatch(/home[^]*docs\/intro/);
  expect(atHead(root, 'docs.json')).not.toContain('docs/setup');
  await accept(SETUP);
  await call('commit', { message: 'Two' });
  expect(atHead(root, 'docs.json')).toContain('docs/setup');
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('the removal of an old twin and of a deleted page is committed', async () => {
  const root = tempRepository({ ...siteFiles, 'docs/plain.md': '---\ntitle: Plain\n---\n\nText.\n' });
  const { call, accept, write, type } = await openSite(root);
  await write();
  commitAll(root);
  rmSync(join(root, SETUP));
  await type('docs/plain.md', 'Text.', '<Tip>Text.</Tip>');
  await write();
  await accept('docs/plain.md');
  await call('commit', { message: 'Tidy' });
  expect(git(root, 'ls-files', 'mintlify/docs')).toBe('mintlify/docs/intro.mdx\nmintlify/docs/plain.mdx\n');
});

test('a failing hook shows its output and loses nothing', async () => {
  const root = tempRepository(siteFiles);
  writeFiles(root, { '.git/hooks/pre-commit': '#!/bin/sh\necho "Spelling is off" >&2\nexit 1\n' });
  chmodSync(join(root, '.git/hooks/pre-commit'), 0o755);
  const { call, accept } = await openSite(root);
  await accept(INTRO);
  await expect(call('commit', { message: 'Try' })).rejects.toThrow(/Spelling is off/);
  rmSync(join(root, '.git/hooks/pre-commit'));
  expect(await call('commit', { message: 'Again', newBranch: 'docs' })).toMatchObject({ branch: 'docs' });
  expect(lastCommitFiles(root)).toContain('mintlify/docs/intro.mdx');
});

test('errors in its pages warn, and do not block', async () => {
  const { call, accept, type } = await openSite(tempRepository(siteFiles));
  await type(INTRO, '</Tip>', '');
  await accept(INTRO);
  const { errors, blocker } = await call('commitPlan');
  expect([errors.length > 0, blocker]).toEqual([true, undefined]);
});

test("a page that would replace someone's uncommitted file stops the commit", async () => {
  const root = tempRepository(siteFiles);
  writeFiles(root, { 'mintlify/docs/intro.mdx': 'Mine.\n' });
  const { call, accept } = await openSite(root);
  await accept(INTRO);
  await expect(call('commit', { message: 'Try' })).rejects.toThrow(/git does not hold/);
  expect([read(root, 'mintlify/docs/intro.mdx'), git(root, 'log', '--format=%s')]).toEqual(['Mine.\n', 'First\n']);
});

test("in place, a person's own edits of other pages stay out", async () => {
  const docsJson = JSON.stringify({
    name: 'N',
    theme: 'mint',
    colors: { primary: '#000000' },
    navigation: { pages: ['a', 'b'] },
  });
  const root = tempRepository({ 'docs.json': docsJson, 'a.mdx': setup, 'b.mdx': '---\ntitle: B\n---\n\nFine.\n' });
  writeFiles(root, { 'b.mdx': '---\ntitle: B\n---\n\nHalf done.\n' });
  const { call, accept } = await openSite(root);
  await accept('a.mdx');
  await call('commit', { message: 'Mend' });
  expect(git(root, 'show', 'HEAD:a.mdx')).toContain('<Warning>');
  expect(git(root, 'status', '--porcelain')).toBe(' M b.mdx\n');
});

test('a folder that is not a repository can still be written', async () => {
  const root = tempFolder(siteFiles);
  const { call, accept } = await openSite(root);
  await accept(INTRO);
  expect(await call('commitPlan')).toMatchObject({ isRepository: false, blocker: expect.stringContaining('git init') });
  await call('write', { pages: 'decided' });
  expect([exists(root, 'mintlify/docs/intro.mdx'), exists(root, 'mintlify/docs/setup.mdx')]).toEqual([true, false]);
});

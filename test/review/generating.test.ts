import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { sessionHandlers } from '../../core/api/session';
import { Folder } from '../../core/files/folder';
import { generate, textIfAny } from '../../core/generate';
import { changesFor } from '../../core/generate/changes';
import { mergeRegions } from '../../core/generate/regions';
import { apply } from '../../core/model/apply';
import { inPlaceOptions } from '../../core/run/open';
import { generateTask } from '../../core/tasks/generate/task';
import { writeGenerated } from '../../core/tasks/generate/write';
import { Workspace } from '../../core/workspace/workspace';
import { writeFiles } from '../support/folders';
import { git, lastCommitFiles, tempRepository } from '../support/git';

const PAGE = 'docs/api.md';
const request = { generator: 'reference', options: {} } as const;
const read = (root, path = PAGE) => readFileSync(join(root, path), 'utf8');

const pageOf = (symbols, before?) => {
  const text = Object.entries(symbols).map(([name, doc]) => `## \`${name}\`\n\n${doc}`);
  return mergeRegions(PAGE, before, [{ id: 'api', text: text.join('\n\n') }], '# API\n');
};

function generationOf(root, symbols, more = []) {
  const folder = new Folder(root);
  const files = [{ path: PAGE, text: pageOf(symbols, textIfAny(folder, PAGE)) }, ...more];
  return { files: files.map((file) => ({ ...file, before: textIfAny(folder, file.path) })), findings: [], notes: [] };
}

const runAgain = (root, ...wanted) => writeGenerated(new Folder(root), request, generationOf(root, ...wanted));

function review(root, ...wanted) {
  const workspace = new Workspace(inPlaceOptions(root, generateTask(request, generationOf(root, ...wanted))), () => {});
  onTestFinished(() => workspace.close());
  const api = sessionHandlers(workspace);
  const changes = async (page = PAGE) => (await api.page({ page })).changes.filter(({ decidable }) => decidable);
  const idOf = async (summary) => (await changes()).find((change) => change.summary === summary).id;
  const accept = (page = PAGE) => api.decidePage({ page, state: 'accepted' });
  return { api, changes, idOf, accept, commit: () => api.commit({ message: 'Generate' }) };
}

test('the changes of any two versions give the new one, and rejecting all gives the old', () => {
  const lines = [
    '# A',
    '## B',
    '## B',
    '',
    '',
    'Text',
    '```',
    '---',
    '<!-- galley:begin x -->',
    '<!-- galley:end x -->',
  ];
  const text = fc
    .tuple(fc.array(fc.constantFrom(...lines)), fc.constantFrom('\n', '\r\n'))
    .map(([all, eol]) => all.join(eol));
  fc.assert(
    fc.property(text, text, fc.constantFrom('sections', 'lines', 'whole'), (before, after, cut) => {
      const changes = changesFor({ path: PAGE, text: after, cut }, before);
      const rejected = Object.fromEntries(changes.map(({ id }) => [id, { state: 'rejected' }]));
      expect(Object.keys(rejected)).toHaveLength(changes.length);
      expect([apply(before, changes), apply(before, changes, rejected)]).toEqual([after, before]);
    }),
    { seed: 8, numRuns: 500 },
  );
});

test('a new symbol is one change, whatever a person wrote around the region', () => {
  const before = `${pageOf({ a: 'One.' })}\nMine.\n\n### Notes\n\nMore.\n`;
  const changes = changesFor({ path: PAGE, text: pageOf({ a: 'One.', b: 'Two.' }, before) }, before);
  expect(changes.map(({ summary }) => summary)).toEqual(['Add “b”']);
});

test('a rejection and an edit hold when the code changes, and their neighbours are still updated', async () => {
  const root = tempRepository({ 'a.py': '' });
  const { api, idOf, accept, commit } = review(root, { a: 'One.', b: 'Two.', c: 'Three.', d: 'Four.' });
  await api.decide({ page: PAGE, changeIds: [await idOf('Add “b”')], state: 'rejected' });
  await api.editChange({ page: PAGE, changeId: await idOf('Add “c”'), texts: ['\n## `c`\n\nMy words.\n'] });
  await accept();
  expect(existsSync(join(root, PAGE))).toBe(false);
  await commit();
  expect(git(root, 'show', `HEAD:${PAGE}`)).toBe(pageOf({ a: 'One.', c: 'My words.', d: 'Four.' }));
  expect(git(root, 'status', '--porcelain')).toBe('');

  for (const word of ['New.', 'Newer.']) {
    const { findings } = await runAgain(root, { a: word, b: word, bb: word, c: word, d: word });
    expect(read(root)).toBe(pageOf({ a: word, bb: word, c: 'My words.', d: word }));
    expect(findings.map(({ rule }) => rule)).toEqual(['generated-rejected']);
  }
});

test('a file is deleted or kept as decided, and a rejected new one is not made', async () => {
  const root = tempRepository({ 'docs/old.md': '# Old\n', 'docs/kept.md': '# Kept\n' });
  const more = [
    { path: 'docs/old.md', text: null },
    { path: 'docs/kept.md', text: null },
    { path: 'docs/new.md', text: '# New\n' },
  ];
  const { api, changes, accept, commit } = review(root, { a: 'One.' }, more);
  expect(await changes('docs/old.md')).toMatchObject([{ summary: 'Delete old.md', risk: 'review' }]);
  await accept('docs/old.md');
  for (const page of ['docs/kept.md', 'docs/new.md']) await api.decidePage({ page, state: 'rejected' });
  await commit();
  expect(git(root, 'ls-files', 'docs')).toBe('docs/kept.md\n');
  expect(await runAgain(root, { a: 'One.' }, more.slice(1))).toMatchObject({ written: [PAGE], deleted: [] });
  expect(new Folder(root).walk('docs')).toEqual([PAGE, 'docs/kept.md']);
});

test('a rejected page stays away when its code grows', async () => {
  const root = tempRepository({ 'a.py': 'def one(): pass\n', 'b.py': 'def two(): pass\n' });
  const asked = { generator: 'reference', options: { groupBy: 'module' } } as const;
  const generated = () => generate(new Folder(root), asked);
  const workspace = new Workspace(inPlaceOptions(root, generateTask(asked, await generated())), () => {});
  await sessionHandlers(workspace).decidePage({ page: 'docs/reference/b.mdx', state: 'rejected' });
  await workspace.close();
  writeFiles(root, { 'b.py': 'def two(): pass\ndef three(): pass\n' });
  await writeGenerated(new Folder(root), asked, await generated());
  expect(new Folder(root).walk('docs/reference')).toEqual(['docs/reference/a.mdx', 'docs/reference/index.mdx']);
  expect(read(root, 'docs/docs.json') + read(root, 'docs/reference/index.mdx')).not.toContain('reference/b');
});

test("a person's file is replaced only once that is accepted", async () => {
  const root = tempRepository({ 'llms.txt': 'Mine\n' });
  const more = [{ path: 'llms.txt', text: 'Generated\n', replacesForeign: true }];
  const refusal = { file: 'llms.txt', rule: 'needs-consent', severity: 'error' };
  expect((await runAgain(root, { a: 'One.' }, more)).findings).toMatchObject([refusal]);
  const { api, accept, commit } = review(root, { a: 'One.' }, more);
  expect((await api.write({ pages: 'all' })).findings).toMatchObject([refusal]);
  expect(read(root, 'llms.txt')).toBe('Mine\n');
  await accept('llms.txt');
  await commit();
  expect(git(root, 'show', 'HEAD:llms.txt')).toBe('Generated\n');
});

test('what is typed in another editor during the review is not proposed away', async () => {
  const root = tempRepository({ [PAGE]: pageOf({ a: 'One.' }) });
  const { api } = review(root, { a: 'New.' });
  writeFiles(root, { [PAGE]: read(root).replace('# API', '# My API') });
  await api.write({ pages: 'all' });
  expect(read(root)).toBe(pageOf({ a: 'New.' }).replace('# API', '# My API'));
});

test('navigation is not committed before its pages', async () => {
  const root = tempRepository({ 'a.py': '' });
  const more = [{ path: 'docs/docs.json', text: '{"name":"A","navigation":{"pages":["api"]}}\n' }];
  const { accept, commit } = review(root, { a: 'One.' }, more);
  await accept('docs/docs.json');
  await expect(commit()).rejects.toThrow('docs/docs.json needs docs/api.md');
  await accept();
  await commit();
  expect(lastCommitFiles(root)).toEqual(expect.arrayContaining([PAGE, 'docs/docs.json']));
});

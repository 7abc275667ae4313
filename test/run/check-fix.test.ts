import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prepareCheck } from '../../core/tasks/check/check';
import { exists, openSite, read, SETUP, siteFiles, startApi } from '../review/site';
import { tempFolder, writeFiles } from '../support/folders';

const PAGE = 'guide.mdx';
const page = (body) => `---\ntitle: Guide\n---\n\n${body}\n`;
const TWO = 'One <!-- first --> here.\n\nTwo <!-- second --> there.';
const folderWith = (body, at = '') =>
  tempFolder({ [`${at}docs.json`]: '{"name":"A","navigation":{"pages":["guide"]}}', [at + PAGE]: page(body) });

async function review(from) {
  const { api, call } = startApi();
  await call('open', { from, task: 'check' });
  const detail = await call('page', { page: PAGE });
  const decide = (at, state) => call('decide', { page: PAGE, changeIds: [detail.changes[at].id], state });
  return { api, call, detail, decide };
}

const fix = (root) => prepareCheck(root, { fix: true });

test('a rejected fix survives, and the others are made', async () => {
  const root = folderWith(TWO);
  const first = await review(root);
  await first.decide(0, 'rejected');
  await first.api.close();
  for (const made of [1, 0]) expect(await fix(root)).toMatchObject({ heldBack: 1, fixed: { size: made } });
  expect(read(root, PAGE)).toBe(page('One <!-- first --> here.\n\nTwo {/* second */} there.'));
  expect((await review(root)).detail.changes.map(({ state }) => state)).toEqual(['rejected']);
});

test('of two like fixes, only the rejected one stays, even when its line is fixed for another reason', async () => {
  const root = folderWith('One <!-- same --> and <https://a.example>.\n\nTwo <!-- same --> there.');
  await (await review(root)).decide(0, 'rejected');
  await fix(root);
  await fix(root);
  expect(read(root, PAGE)).toMatch(/One <!-- same --> and [^<]*\n\nTwo \{\/\* same \*\/\} there/);
});

test('what a reviewer wrote in place of a fix is not written over, and an accepted fix is made once', async () => {
  const root = folderWith(`${TWO}\n\nThree <!-- third --> too.`);
  const { api, call, detail, decide } = await review(root);
  await call('editChange', {
    page: PAGE,
    changeId: detail.changes[0].id,
    texts: detail.changes[0].edits.map(() => '_'),
  });
  await decide(1, 'accepted');
  const { output, revision } = await call('page', { page: PAGE });
  const start = output.indexOf('<!-- third -->');
  const edits = [{ start, end: start + '<!-- third -->'.length, text: 'and more' }];
  const typed = (await call('typeInOutput', { page: PAGE, revision, edits })).page.output;
  await api.close();
  await fix(root);
  expect(read(root, PAGE)).toBe(
    page('One <!-- first --> here.\n\nTwo {/* second */} there.\n\nThree <!-- third --> too.'),
  );
  expect((await review(root)).detail).toMatchObject({ output: typed, conflicts: [] });
});

test('a page whose review is in conflict is left alone', async () => {
  const root = folderWith(TWO);
  const { api, call, detail } = await review(root);
  const start = detail.output.indexOf('here');
  await call('typeInOutput', {
    page: PAGE,
    revision: detail.revision,
    edits: [{ start, end: start + 4, text: 'now' }],
  });
  await api.close();
  const rewritten = page('Quite other <!-- third --> words.');
  writeFiles(root, { [PAGE]: rewritten });
  expect((await fix(root)).heldBack).toBe(1);
  expect(read(root, PAGE)).toBe(rewritten);
});

test('a rejection holds when a folder around the reviewed one is checked', async () => {
  const root = folderWith(TWO, 'docs/');
  await (await review(join(root, 'docs'))).decide(0, 'rejected');
  writeFiles(root, { 'docs.json': '{"name":"A","navigation":{"pages":["docs/guide"]}}' });
  await fix(root);
  expect(read(root, `docs/${PAGE}`)).toBe(page('One <!-- first --> here.\n\nTwo {/* second */} there.'));
});

test("a fix that was rejected in a migration stays out of that migration's target", async () => {
  const root = tempFolder(siteFiles);
  const site = await openSite(root);
  const typed = await site.type(SETUP, 'Then restart', 'Then <!-- soon --> restart');
  const { id } = typed.changes.find(({ stage }) => stage === 'fix');
  await site.call('decide', { page: SETUP, changeIds: [id], state: 'rejected' });
  await site.write();
  expect((await fix(join(root, 'mintlify'))).heldBack).toBe(1);
  expect(read(root, 'mintlify/docs/setup.mdx')).toContain('<!-- soon -->');
});

test('a review that cannot be read stops the run, and names its file', async () => {
  const root = folderWith(TWO);
  writeFiles(root, { [`.galley/check/pages/${PAGE}.json`]: '{' });
  await expect(fix(root)).rejects.toThrow(`.galley/check/pages/${PAGE}.json is not valid JSON`);
  expect(read(root, PAGE)).toBe(page(TWO));
});

test('with no review it leaves no state, and a file keeps its encoding', async () => {
  const root = folderWith(TWO);
  writeFiles(root, { [PAGE]: Buffer.from(`\uFEFF${page('A <!-- b --> é.')}`, 'utf16le') });
  await fix(root);
  expect(readFileSync(join(root, PAGE), 'utf16le')).toBe(`\uFEFF${page('A {/* b */} é.')}`);
  expect(exists(root, '.galley')).toBe(false);
});

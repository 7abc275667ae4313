import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../support/folders';
import { changeAt, exists, INTRO, intro, openSite, outputOf, read, rowOf, SETUP, siteFiles } from './site';

const STATE = `mintlify/.galley/pages/${INTRO}.json`;

describe('decisions', () => {
  test('opening a site and reading its pages writes nothing', async () => {
    const root = tempFolder(siteFiles);
    const { page, call } = await openSite(root);
    await page(INTRO);
    await call('commitPlan');
    expect(readdirSync(root).sort()).toEqual(['docs', 'docusaurus.config.js']);
  });

  test('are on disk as soon as they are answered', async () => {
    const root = tempFolder(siteFiles);
    const first = await openSite(root);
    await first.decide(INTRO, ':::note', 'rejected');
    await first.type(INTRO, 'quick', 'short');
    const { output, summary } = await first.accept(INTRO);
    expect(summary).toMatchObject({ state: 'decided', counts: { pending: 0, rejected: 1, edited: 1 } });
    expect(output).toMatch(/short tour[^]*<Tip>[^]*:::note/);
    expect(await (await openSite(root)).page(INTRO)).toMatchObject({ output, summary });
  });

  test('give the same file in whatever order they are made, and none once taken back', async () => {
    const [a, b] = [tempFolder(siteFiles), tempFolder(siteFiles)];
    const [one, other] = [await openSite(a), await openSite(b)];
    for (const text of [':::tip', ':::note']) await one.decide(INTRO, text, 'accepted');
    for (const text of [':::note', ':::tip']) await other.decide(INTRO, text, 'accepted');
    expect(read(a, STATE)).toBe(read(b, STATE));
    await one.call('decidePage', { page: INTRO, state: 'pending' });
    expect(exists(a, STATE)).toBe(false);
  });

  test('of two windows on one page are all kept, also through an undo', async () => {
    const root = tempFolder(siteFiles);
    const [one, other] = [await openSite(root), await openSite(root)];
    await Promise.all([one.decide(INTRO, ':::tip', 'accepted'), other.decide(INTRO, ':::note', 'rejected')]);
    expect((await one.page(INTRO)).summary.counts).toMatchObject({ accepted: 1, rejected: 1 });
    expect((await one.call('undo'))?.summary.counts).toMatchObject({ accepted: 0, rejected: 1 });
  });

  test('reopen when the change comes to give another output', async () => {
    const root = tempFolder(siteFiles);
    await (await openSite(root)).accept(INTRO);
    writeFiles(root, { [SETUP]: '---\ntitle: Setup\nslug: /install\n---\n\nText.\n' });
    const detail = await (await openSite(root)).page(INTRO);
    expect(changeAt(detail, './setup.md')).toMatchObject({ state: 'pending', reopened: true });
    expect(changeAt(detail, ':::note').state).toBe('accepted');
  });

  test('a page with no changes still waits for a person', async () => {
    const root = tempFolder({ ...siteFiles, 'docs/plain.md': '---\ntitle: Plain\n---\n\nText.\n' });
    const { page, accept } = await openSite(root);
    expect((await page('docs/plain.md')).summary).toMatchObject({ state: 'undecided', counts: { changes: 0 } });
    expect((await accept('docs/plain.md')).summary.state).toBe('decided');
  });

  test("a change's text can be replaced part by part", async () => {
    const { call, page } = await openSite(tempFolder(siteFiles));
    const { id, edits } = changeAt(await page(INTRO), ':::note');
    const texts = edits.map(({ proposed }) => proposed.replace('Note', 'Info'));
    const detail = await call('editChange', { page: INTRO, changeId: id, texts });
    expect(detail.output).toMatch(/<Info>\s+Nothing here is final.\s+<\/Info>/);
    await expect(call('editChange', { page: INTRO, changeId: id, texts: [...texts, 'x'] })).rejects.toThrow(/parts/);
  });
});

describe('typing', () => {
  test('and decisions share one history, in which a run of typing is one step', async () => {
    const { call, page, type, decide } = await openSite(tempFolder(siteFiles));
    const start = (await page(INTRO)).output;
    const rejected = (await decide(INTRO, ':::note', 'rejected')).output;
    await type(INTRO, 'quick', 's');
    const typed = (await type(INTRO, 's tour', 'short tour')).output;
    expect((await call('undo'))?.output).toBe(rejected);
    expect((await call('undo'))?.output).toBe(start);
    expect(await call('undo')).toBeNull();
    await call('redo');
    expect((await call('redo'))?.output).toBe(typed);
  });

  test('against an output that has moved on is refused', async () => {
    const { call, page, decide } = await openSite(tempFolder(siteFiles));
    const { revision } = await page(INTRO);
    const { output } = await decide(INTRO, ':::tip', 'rejected');
    const answer = await call('typeInOutput', { page: INTRO, revision, edits: [{ start: 0, end: 0, text: 'x' }] });
    expect(answer).toMatchObject({ applied: false, page: { output } });
  });

  test('keeps a byte order mark and mixed line ends', async () => {
    const plain = '\uFEFF---\r\ntitle: Plain\r\n---\r\n\r\nOne.\nTwo.\r\nThree.\n';
    const root = tempFolder({ ...siteFiles, 'docs/plain.md': plain });
    const { type, write } = await openSite(root);
    expect((await type('docs/plain.md', 'Two.', 'Two,\nand more.')).output).not.toMatch(/[\r\uFEFF]/);
    await write();
    expect(read(root, outputOf(root, 'docs/plain.md'))).toBe(plain.replace('Two.', 'Two,\r\nand more.'));
  });

  test('that breaks the page shows an error', async () => {
    const { type } = await openSite(tempFolder(siteFiles));
    expect((await type(INTRO, '</Tip>', '</Tipp>')).summary.counts.errors).toBeGreaterThan(0);
  });
});

describe('comments', () => {
  const lineOf = (output: string, text: string) => output.slice(0, output.indexOf(text)).split('\n').length;

  test('stay with their text, and are outdated when it goes', async () => {
    const root = tempFolder(siteFiles);
    const { call, page, type } = await openSite(root);
    await call('addComment', {
      page: INTRO,
      line: lineOf((await page(INTRO)).output, 'A paragraph'),
      text: 'Too long',
    });
    await type(INTRO, 'Welcome', 'Hello.\n\nWelcome');
    const reworded = await type(INTRO, 'A paragraph that stands between the two callouts', 'Other words');
    expect(reworded.comments).toMatchObject([{ line: lineOf(reworded.output, 'Other words'), outdated: false }]);
    expect((await type(INTRO, 'Other words.\n', '')).comments).toMatchObject([
      { outdated: true, quote: 'Other words.' },
    ]);
  });

  test('follow an upstream edit', async () => {
    const root = tempFolder(siteFiles);
    const { call, page } = await openSite(root);
    await call('addComment', {
      page: INTRO,
      line: lineOf((await page(INTRO)).output, 'That is the end'),
      text: 'Abrupt',
    });
    writeFiles(root, { [INTRO]: intro.replace('Welcome', 'More.\n\nWelcome').replace('the end', 'the very end') });
    const { comments, output } = await page(INTRO);
    expect(comments[0]?.line).toBe(lineOf(output, 'That is the very end'));
  });

  test('are exported while they are open, beside a feedback.md that someone wrote', async () => {
    const root = tempFolder({ ...siteFiles, 'mintlify/feedback.md': 'My notes' });
    const { call } = await openSite(root);
    for (const text of ['Done', 'Gone', 'Typo']) await call('addComment', { page: INTRO, line: 2, text });
    const { comments, summary } = await call('addComment', { page: INTRO, text: 'Good page' });
    const [done, gone, typo] = comments.map(({ id }) => ({ page: INTRO, commentId: id }));
    await call('resolveComment', { ...done!, resolved: true });
    await call('deleteComment', gone!);
    await call('editComment', { ...typo!, text: 'Two typos' });
    const { path } = await call('exportFeedback');
    expect(read('/', path)).toBe(`## ${summary.targetPath}\n\n- General: Good page\n- Line 2: Two typos\n`);
    expect((await call('exportFeedback')).path).toBe(path);
    expect(read(root, 'mintlify/feedback.md')).toBe('My notes');
  });
});

test('only a person changes manually_checked', async () => {
  const root = tempFolder(siteFiles);
  const { call, page, write } = await openSite(root);
  await call('setChecked', { page: INTRO, checked: true });
  expect((await write()).pages.written).toBe(2);
  writeFiles(root, { [INTRO]: `${intro}\nMore.\n` });
  expect((await page(INTRO)).summary).toMatchObject({ checked: true, changedSinceChecked: true, stale: true });
  await write(true);
  expect([rowOf(root, INTRO)?.manuallyChecked, rowOf(root, SETUP)?.manuallyChecked]).toEqual([true, false]);
  await call('setChecked', { page: INTRO, checked: false });
  expect(rowOf(root, INTRO)?.manuallyChecked).toBe(false);
});

test.each([
  ['{ "version": 1, "decis', /not valid JSON/],
  ['{ "version": 2 }', /newer Galley/],
  ['{\n<<<<<<< HEAD\n"version": 1\n=======\n>>>>>>> other\n}', /conflict markers/],
  ['{ "version": 1, "written": { "path": "../docs/setup.md", "hash": "", "created": true } }', /outside the target/],
])('a state file that reads %j is explained, and never overwritten', async (text, message) => {
  const root = tempFolder({ ...siteFiles, [STATE]: text });
  const { page, accept, write } = await openSite(root);
  const { summary, findings } = await page(INTRO);
  expect(summary.state).toBe('failed');
  expect(findings[0]?.message).toMatch(message);
  await expect(accept(INTRO)).rejects.toThrow(message);
  expect((await write(true)).pages).toMatchObject({ written: 1, failed: 1 });
  expect(read(root, STATE)).toBe(text);
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TargetStore } from '../../core/state/target-store';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, initRepository } from '../support/git';
import { changeAt, exists, INTRO, intro, openSite, outputOf, read, SETUP, siteFiles } from './site';

const GUIDE = 'docs/guides/deploy.md';
const API = 'docs/api.md';
const PLAIN = 'docs/plain.md';
const page = (title, body) => `---\ntitle: ${title}\n---\n\n${body}\n`;
const files = {
  ...siteFiles,
  [GUIDE]: page('Deploy', 'Before.\n\n:::tip\nShip early.\n:::\n\nAfter.\n\n:::odd\nA kind of its own.\n:::'),
  [PLAIN]: page('Plain', 'Nothing to\nconvert here.'),
};

const withAnchor = { [API]: page('API', '## tour.start()\n\n:::tip\nCall it once.\n:::') };
const breakAnchor = ({ call }) => call('decideRule', { rule: 'heading-id', state: 'rejected' });

async function start(more = {}) {
  const root = tempFolder();
  commitAll(initRepository(root), { ...files, ...more }, 'First');
  return { root, ...(await reopen(root)) };
}

async function reopen(root) {
  const site = await openSite(root);
  await site.call('components');
  const rule = changeAt(await site.page(INTRO), ':::tip').rule;
  const counts = async () => (await site.call('rules', {})).rules.find(({ id }) => id === rule).counts;
  const summaries = async () => (await site.call('workspace')).pages;
  return { ...site, rule, counts, summaries };
}

describe('rules', () => {
  test('samples show each different change once, the doubtful first', async () => {
    const { call, rule, counts } = await start();
    expect(await counts()).toMatchObject({ changes: 5, pending: 5, safe: 4, review: 1 });
    const { total, samples } = await call('ruleSamples', { rule });
    expect(total).toBe(4);
    expect(samples[0]).toMatchObject({ risk: 'review', page: GUIDE });
    expect(samples[1]).toMatchObject({ page: INTRO, pages: 2, counts: { changes: 2 } });
    const [{ before, after }] = samples[1].hunks;
    expect(before.text).toContain('product.\n\n:::tip\nRead');
    expect(after.marks.map(({ start, end }) => after.text.slice(start, end))).toEqual(['<Tip>', '</Tip>']);
    expect((await call('ruleSamples', { rule, offset: 1, limit: 1 })).samples).toEqual([samples[1]]);
  });

  test('identical changes are decided once, and undone in one step', async () => {
    const { root, call, rule, counts, page } = await start();
    const { group } = (await call('ruleSamples', { rule })).samples[1];
    expect(await call('decideRule', { rule, state: 'rejected', groups: [group] })).toMatchObject({
      changes: 2,
      pages: 2,
    });
    expect((await page(GUIDE)).output).toContain(':::tip');
    expect(await call('undo')).toBeNull();
    expect(await counts()).toMatchObject({ pending: 5 });
    expect(git(root, 'status', '--porcelain')).toBe('');
    await call('redo');
    expect(await counts()).toMatchObject({ rejected: 2 });
  });

  test('a decision keeps to its folder, and leaves what a person decided or typed', async () => {
    const { call, rule, counts, decide, type, page } = await start();
    await call('decideRule', { rule, state: 'rejected', folder: 'docs/guides/' });
    await type(SETUP, '<Warning>', '<Warning icon="x">');
    await decide(INTRO, ':::note', 'rejected');
    expect(await call('decideRule', { rule, state: 'accepted' })).toMatchObject({ changes: 1 });
    expect(await counts()).toMatchObject({ accepted: 1, rejected: 3, edited: 1 });
    await call('decideRule', { rule, state: 'pending' });
    expect(await counts()).toMatchObject({ pending: 4, edited: 1 });
    expect((await page(SETUP)).output).toContain('icon="x"');
  });

  test('what is shown after a bulk decision is what a fresh reading gives', async () => {
    const { root, call, rule, summaries } = await start();
    await call('decideRule', { rule, state: 'rejected', pages: [SETUP] });
    await call('acceptSafe', {});
    expect(await summaries()).toEqual(await (await reopen(root)).summaries());
  });

  test("it keeps another window's decision on the same page", async () => {
    const { root, call, rule, page } = await start();
    await (await openSite(root)).decide(INTRO, ':::note', 'rejected');
    await call('decideRule', { rule, state: 'accepted' });
    expect(changeAt(await page(INTRO), ':::note').state).toBe('rejected');
  });

  test('the fixes of a checked folder are decided by rule too', async () => {
    const root = tempFolder();
    const body = 'Text.\n\n```\n{ "a": 1 }\n```';
    writeFiles(root, { 'a.md': page('A', body), 'b.md': page('B', body) });
    const { call } = await start();
    await call('open', { task: 'check', from: root });
    await call('components');
    const [{ id: rule }] = (await call('rules', {})).rules;
    expect(await call('decideRule', { rule, state: 'accepted' })).toMatchObject({ changes: 2 });
    const [{ before, after }] = (await call('ruleSamples', { rule })).samples[0].hunks;
    expect([before.text.includes('```json'), after.text.includes('```json')]).toEqual([false, true]);
    await call('undo');
    expect((await call('page', { page: 'b.md' })).output).not.toContain('```json');
    await expect(call('decideRule', { rule, state: 'accepted', standing: true })).rejects.toThrow('no decision on it');
  });
});

describe('accept all safe changes', () => {
  test('leaves only the doubtful, and brings a commit of every page within reach', async () => {
    const { root, call, summaries } = await start();
    await call('acceptSafe', {});
    expect((await summaries()).filter(({ state }) => state !== 'decided').map(({ id }) => id)).toEqual([GUIDE]);
    await call('decidePages', { pages: [GUIDE], state: 'accepted' });
    expect((await call('commitPlan')).undecided).toBe(0);
    await call('commit', { message: 'Move' });
    expect(git(root, 'status', '--porcelain')).toBe('');
  });

  test('leaves out a page that fails a proof, which heads the queue and blocks launch', async () => {
    const { call, summaries } = await start(withAnchor);
    await breakAnchor({ call });
    const { leftOut } = await call('acceptSafe', {});
    expect(leftOut).toEqual([{ id: API, sourcePath: API, reason: 'Fails the address proof' }]);
    const [first] = (await summaries()).sort((a, b) => b.risk.score - a.risk.score);
    expect(first).toMatchObject({ id: API, counts: { accepted: 0 } });
    expect(first.risk.reasons[0]).toBe('Fails the address proof');
    expect((await call('overview')).blockers[0]).toMatchObject({ id: 'addressesLost', pageIds: [API] });
  });

  test('does not vouch for text that changed since the last look', async () => {
    const { root, call } = await start();
    await call('acceptSafe', {});
    writeFileSync(join(root, PLAIN), page('Plain', 'New words.'));
    const later = await reopen(root);
    expect((await later.call('acceptSafe', {})).leftOut).toMatchObject([{ id: PLAIN }]);
  });
});

describe('standing decisions', () => {
  test('a rejection covers future pages, loses to a page and a deeper folder, and can be withdrawn', async () => {
    const { root, call, rule, decide } = await start();
    await call('decideRule', { rule, state: 'accepted', folder: 'docs/guides', standing: true });
    await call('decideRule', { rule, state: 'rejected', standing: true });
    await decide(SETUP, ':::warning', 'accepted');
    await decide(INTRO, ':::note', 'pending');
    writeFiles(root, { 'docs/new.md': intro.replace('Intro', 'New') });
    const later = await reopen(root);
    await later.write();
    expect(read(root, outputOf(root, 'docs/new.md'))).toContain(':::tip');
    expect(read(root, outputOf(root, SETUP))).toContain('<Warning>');
    expect(read(root, outputOf(root, GUIDE))).toContain('<Tip>');
    expect(changeAt(await later.page(INTRO), ':::tip')).toMatchObject({ state: 'rejected', standing: true });
    expect(changeAt(await later.page(INTRO), ':::note').state).toBe('pending');
    await later.call('withdrawStanding', { rule });
    expect(await later.counts()).toMatchObject({ rejected: 0, accepted: 3 });
    await later.call('undo');
    expect(await later.counts()).toMatchObject({ rejected: 3 });
  });

  test('an accept covers neither a future guess nor a page that fails a proof', async () => {
    const { root, call, rule, counts } = await start();
    await call('decideRule', { rule, state: 'accepted', standing: true });
    expect(await counts()).toMatchObject({ accepted: 5 });
    writeFiles(root, { 'docs/new.md': files[GUIDE], ...withAnchor });
    const later = await reopen(root);
    expect((await later.page('docs/new.md')).changes.map(({ state }) => state)).toEqual(['accepted', 'pending']);
    await breakAnchor(later);
    expect(changeAt(await later.page(API), ':::tip').state).toBe('pending');
    expect((await later.accept(API)).summary.state).toBe('decided');
  });

  test('are committed, and two branches of them merge', async () => {
    const { root, rule, api } = await start();
    await api.close();
    for (const folder of ['docs/guides', 'docs']) {
      git(root, 'switch', '-qc', folder.replace('/', '-'), 'main');
      const site = await reopen(root);
      await site.call('decideRule', { rule, state: 'accepted', risk: 'safe', folder, standing: true });
      await site.api.close();
      commitAll(root, {}, folder);
    }
    git(root, 'merge', '-q', '--no-edit', 'docs-guides');
    const { call } = await reopen(root);
    expect((await call('rules', {})).standing.map(({ folder }) => folder)).toEqual(['docs', 'docs/guides']);
    await call('withdrawStanding', { rule, folder: 'docs/guides' });
    expect((await call('commitPlan')).files).toContainEqual(
      expect.objectContaining({ path: expect.stringContaining('.galley/rules/'), action: 'delete' }),
    );
  });

  test('a conflict in one stops the review with its name', async () => {
    const { root } = await start();
    writeFiles(root, { 'mintlify/.galley/rules/callout.json': `${'<'.repeat(7)} HEAD\n` });
    await expect(openSite(root)).rejects.toThrow(/rules\/callout\.json.*conflict/);
  });
});

describe('the journal', () => {
  const [A, B] = ['.galley/pages/a.json', '.galley/pages/b.json'];
  async function interrupted() {
    const root = tempFolder();
    writeFiles(root, { [A]: 'old' });
    const target = new TargetStore(root);
    await target.transaction(async () => [A, B].forEach((path) => target.write(path, 'new')));
    return root;
  }

  test('a decision that a crash cut short reads whole, and is finished by the next write', async () => {
    const root = await interrupted();
    const target = new TargetStore(root);
    expect([read(root, A), target.text(A), target.text(B)]).toEqual(['old', 'new', 'new']);
    await target.journal.apply((step) => step());
    expect([read(root, A), read(root, B), exists(root, '.galley/journal.json')]).toEqual(['new', 'new', false]);
  });

  test.each(['old', 'newer'])('a later write of %s text wins', async (text) => {
    const root = await interrupted();
    new TargetStore(root).write(A, text);
    await new TargetStore(root).journal.apply((step) => step());
    expect([read(root, A), read(root, B)]).toEqual([text, 'new']);
  });

  test('a step that fails half way saves nothing', async () => {
    const { root, call, rule } = await start();
    writeFiles(root, { [`mintlify/.galley/pages/${SETUP}.json`]: '{' });
    const result = await call('decideRule', { rule, state: 'accepted' }).catch((error) => error.message);
    expect(result).toContain('is not valid JSON');
    expect(exists(root, `mintlify/.galley/pages/${INTRO}.json`)).toBe(false);
  });

  test('it may name nothing but review state', () => {
    const root = tempFolder();
    const journal = { version: 1, files: [{ path: '.galley/../docs.json', over: [''], text: '' }] };
    writeFiles(root, { '.galley/journal.json': JSON.stringify(journal) });
    expect(() => new TargetStore(root).text(A)).toThrow('journal.json is damaged');
  });

  test('a decision on many pages has reached their files once the site is closed', async () => {
    const many = Object.fromEntries(
      [...Array(60).keys()].map((n) => [`docs/p${n}.md`, page(`P${n}`, ':::tip\nA.\n:::')]),
    );
    const { root, call, api, rule, counts } = await start(many);
    await call('acceptSafe', {});
    await call('undo');
    await call('decideRule', { rule, state: 'rejected' });
    expect(await counts()).toMatchObject({ rejected: 65 });
    await api.close();
    expect(exists(root, 'mintlify/.galley/journal.json')).toBe(false);
    expect(await (await reopen(root)).counts()).toMatchObject({ rejected: 65 });
  });
});

test('search finds paths, wrapped phrases and typed text', async () => {
  const { call, type } = await start();
  await type(SETUP, 'machine', 'computer (x86)');
  const found = async (query) => (await call('search', { query })).matches;
  expect(await found('GUIDES/deploy.md')).toEqual([{ id: GUIDE }]);
  expect(await found('to convert')).toEqual([{ id: PLAIN, line: 5, excerpt: 'Nothing to' }]);
  expect(await found('(x86')).toMatchObject([{ id: SETUP }]);
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import type { ApiEvent } from '../../core/api/contract';
import { exists, INTRO, intro, openSite, read, SETUP, setup, siteFiles, startApi } from '../review/site';
import { tempFolder, writeFiles } from '../support/folders';

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000 });
const summariesIn = (events: ApiEvent[]) =>
  new Map(
    events
      .flatMap((event) => (event.name === 'pagesChanged' ? event.payload.pages : []))
      .map((page) => [page.id, page]),
  );
const analysed = (events: ApiEvent[]) => eventually(() => expect(summariesIn(events).has('site:docs.json')).toBe(true));

describe('before a site is open', () => {
  test('calls are checked', async () => {
    const { api } = startApi();
    await expect(api.call('constructor')).rejects.toThrow(/no method/);
    await expect(api.call('open', { from: 3 })).rejects.toThrow(/bad parameters/);
    await expect(api.call('page', { page: INTRO })).rejects.toMatchObject({
      name: 'UserError',
      message: /No folder is open/,
    });
  });

  test('a folder can be inspected and listed', async () => {
    const { call } = startApi();
    const root = tempFolder(siteFiles);
    const { source, targets } = await call('inspectFolder', { path: root });
    expect([source?.name, targets[0]]).toEqual([
      'docusaurus',
      {
        name: 'mintlify',
        label: 'Mintlify',
        hint: 'Pages, navigation and redirects',
        defaultTo: join(root, 'mintlify'),
      },
    ]);
    expect((await call('listFolders', { path: root })).folders).toEqual([{ name: 'docs', path: join(root, 'docs') }]);
    const empty = await call('inspectFolder', { path: tempFolder() });
    expect([empty.source, empty.lookedFor]).toEqual([undefined, expect.stringContaining('docusaurus.config')]);
    await expect(call('open', { from: join(root, 'nowhere') })).rejects.toThrow(/does not exist/);
  });

  test('opened folders are remembered, the latest first', async () => {
    const { call } = startApi();
    const [a, b] = [tempFolder(siteFiles), tempFolder(siteFiles)];
    for (const from of [a, b, a]) await call('open', { from });
    rmSync(b, { recursive: true });
    expect((await call('recentFolders')).slice(0, 2)).toMatchObject([
      { from: a, exists: true },
      { from: b, exists: false },
    ]);
    expect((await call('forgetRecentFolder', { from: a }))[0]?.from).toBe(b);
  });

  test('the sample opens as a copy, which keeps its review', async () => {
    const sample = tempFolder(siteFiles);
    const { call } = startApi(sample);
    await call('openSample');
    await call('decidePage', { page: INTRO, state: 'accepted' });
    await call('openSample');
    expect([(await call('page', { page: INTRO })).summary.state, exists(sample, 'mintlify')]).toEqual([
      'decided',
      false,
    ]);
  });

  test('opening can be cancelled', async () => {
    const { call } = startApi();
    const opening = call('open', { from: tempFolder(siteFiles) });
    await call('cancel');
    await expect(opening).rejects.toMatchObject({ name: 'CancelledError' });
    expect(await call('workspace')).toBeNull();
  });
});

describe('an open site', () => {
  test('is listed first and analysed afterwards', async () => {
    const { view, events } = await openSite(tempFolder(siteFiles));
    expect(view.pages.map(({ id, state }) => [id, state])).toEqual([
      [INTRO, 'analysing'],
      [SETUP, 'analysing'],
    ]);
    await analysed(events);
    expect(summariesIn(events).get(INTRO)).toMatchObject({
      state: 'undecided',
      proofs: { content: 'passed', addresses: 'passed' },
    });
  });

  test('still gives its pages after analysis is cancelled', async () => {
    const { call, page } = await openSite(tempFolder(siteFiles));
    await call('cancel');
    expect(await page(SETUP)).toMatchObject({ oldUrl: 'https://old.example.com/docs/setup', newUrl: '/docs/setup' });
    expect((await call('workspace'))?.pages.map(({ state }) => state)).toEqual(['analysing', 'undecided']);
  });

  test('notices edits on disk, and redoes only those pages', async () => {
    const root = tempFolder(siteFiles);
    const { events } = await openSite(root);
    await analysed(events);
    events.length = 0;
    writeFiles(root, { [SETUP]: `${setup}\n:::tip\nMore.\n:::\n` });
    await eventually(() => expect(summariesIn(events).get(SETUP)?.counts.changes).toBe(2));
    expect(events.flatMap((event) => (event.name === 'diskChanged' ? event.payload.pageIds : []))).not.toContain(INTRO);

    writeFiles(root, { 'docs/more/faq.md': '# FAQ\n' });
    rmSync(join(root, INTRO));
    await eventually(() => expect(summariesIn(events).get('docs/more/faq.md')?.state).toBe('undecided'));
    await eventually(() =>
      expect(events.flatMap((event) => (event.name === 'pagesChanged' ? event.payload.removed : []))).toContain(INTRO),
    );
  });

  test("notices another window's decisions, and settings that cannot be read", async () => {
    const root = tempFolder(siteFiles);
    const { events, call } = await openSite(root);
    await analysed(events);
    await (await openSite(root)).accept(INTRO);
    await eventually(() => expect(summariesIn(events).get(INTRO)?.state).toBe('decided'));
    writeFiles(root, { 'mintlify/galley.yaml': 'colour: red\n' });
    await eventually(async () =>
      expect((await call('workspace'))?.findings[0]?.message).toMatch(/galley.yaml, line 1/),
    );
  });

  test('watches the folders that its own first decision makes', async () => {
    const root = tempFolder(siteFiles);
    const { events, accept } = await openSite(root);
    await analysed(events);
    await accept(INTRO);
    const other = await openSite(root);
    // One look at the new folders may catch the first. Only a watch on them can tell of the second.
    for (const [state, shown] of [
      ['accepted', 'decided'],
      ['pending', 'undecided'],
    ] as const) {
      await other.call('decidePage', { page: SETUP, state });
      await eventually(() => expect(summariesIn(events).get(SETUP)?.state).toBe(shown));
    }
  });

  test('counts unknown components, and maps each once for all pages', async () => {
    const use = 'import Box from \'@site/src/Box\';\n\n<Box tone="red">Inside</Box>\n\n';
    const root = tempFolder({
      ...siteFiles,
      [INTRO]: intro.replace('Welcome', `${use}Welcome`),
      [SETUP]: setup.replace('Install', `${use}Install`),
    });
    const { call, page } = await openSite(root);
    expect((await call('components')).unknown).toEqual([
      { name: 'Box', uses: 2, pageIds: [INTRO, SETUP], props: ['tone'] },
    ]);
    const mapping = { component: 'Card', props: { tone: 'color' } };
    expect(await call('mapComponent', { name: 'Box', mapping })).toEqual({ unknown: [], mapped: { Box: mapping } });
    expect((await page(SETUP)).output).toContain('<Card color="red">Inside</Card>');
    expect(read(root, 'mintlify/galley.yaml')).toContain('Box');
  });
});

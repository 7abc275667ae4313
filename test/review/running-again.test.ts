import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, tempRepository } from '../support/git';
import { changeAt, exists, INTRO, intro, openSite, outputOf, read, rowOf, SETUP, setup, siteFiles } from './site';

const edit = (root: string, path: string, old: string, text: string) =>
  writeFiles(root, { [path]: read(root, path).replace(old, text) });
const emptyTheCache = () => (process.env.GALLEY_CACHE_DIR = tempFolder());

async function migrated(root = tempFolder(siteFiles)) {
  const window = await openSite(root);
  await window.write();
  return { ...window, root, file: outputOf(root, INTRO) };
}

describe('after an upstream edit', () => {
  test('only that page is written again', async () => {
    const { root, write, file } = await migrated();
    expect(await write()).toMatchObject({ pages: { written: 0, skipped: 2 }, files: [] });
    edit(root, INTRO, 'That is', 'This is');
    expect((await write()).pages).toMatchObject({ written: 1, skipped: 1 });
    expect(read(root, file)).toContain('This is the end');
    expect(rowOf(root, INTRO)?.migratedHash).toBe(rowOf(root, INTRO)?.sourceHash);
  });

  test('untouched changes keep their decisions, and hand edits survive', async () => {
    const root = tempFolder(siteFiles);
    const { page, decide, type, accept } = await openSite(root);
    await decide(INTRO, ':::note', 'rejected');
    await type(INTRO, 'quick', 'short');
    await type(INTRO, '<Tip>', '<Tip icon="star">');
    await accept(INTRO);
    const upstream = intro
      .replace('Welcome', 'New start.\n\nWelcome')
      .replace('A paragraph', ':::danger\nHot.\n:::\n\nSome text');
    writeFiles(root, { [INTRO]: upstream });
    const detail = await page(INTRO);
    expect(detail.output).toMatch(/New start[^]*short tour[^]*<Tip icon="star">[^]*:::note/);
    expect(detail.summary.counts).toMatchObject({ pending: 1, conflicts: 0 });
    expect(changeAt(detail, ':::danger').state).toBe('pending');
  });

  test.each([
    ['mine', 'Welcome to the short tour of the product.'],
    ['proposed', 'Welcome to the full tour of the product.'],
  ] as const)('a hand edit whose text is gone is a conflict, until %s is kept', async (keep, line) => {
    const { root, file, call, page, type, write } = await migrated();
    await type(INTRO, 'quick', 'short');
    edit(root, INTRO, 'quick', 'full');
    const before = read(root, file);
    expect((await write(true)).findings).toMatchObject([{ rule: 'conflict', severity: 'error' }]);
    expect(read(root, file)).toBe(before);
    const [conflict] = (await page(INTRO)).conflicts;
    expect(conflict).toMatchObject({
      kind: 'hand-edit',
      mine: expect.stringContaining('short'),
      proposed: expect.stringContaining('full'),
    });
    expect((await call('resolveConflict', { page: INTRO, conflictId: conflict!.id, keep })).conflicts).toEqual([]);
    await write();
    expect(read(root, file)).toContain(`\n${line}\n`);
  });

  test('a hand edit that upstream has made too is no conflict', async () => {
    const root = tempFolder(siteFiles);
    const { page, type } = await openSite(root);
    await type(INTRO, 'quick', 'short');
    edit(root, INTRO, 'quick', 'short');
    expect((await page(INTRO)).summary.counts).toMatchObject({ conflicts: 0, edited: 0 });
  });
});

describe('an edit in another editor', () => {
  test('shows in the app, and survives run after run', async () => {
    const { root, file, page, write } = await migrated();
    edit(root, file, 'quick', 'short');
    expect((await page(INTRO)).output).toContain('short tour');
    for (const [old, text] of [
      ['That is', 'This is'],
      ['This is', 'Here is'],
    ] as const) {
      edit(root, INTRO, old, text);
      await write();
      expect(read(root, file)).toMatch(new RegExp(`short tour[^]*${text} the end`));
    }
  });

  test('can be typed over in the app', async () => {
    const { root, file, type, write } = await migrated();
    edit(root, file, 'quick', 'short');
    expect((await type(INTRO, 'short', 'brief')).conflicts).toEqual([]);
    await write();
    expect(read(root, file)).toContain('the brief tour');
  });

  test.each([
    ['mine', 'short'],
    ['proposed', 'full'],
  ] as const)('that clashes is never overwritten, until %s is kept', async (keep, word) => {
    const { root, file, call, page, write, accept } = await migrated();
    edit(root, file, 'quick', 'short');
    edit(root, file, 'That is', 'This is');
    edit(root, INTRO, 'quick', 'full');
    const before = read(root, file);
    await write(true);
    expect(read(root, file)).toBe(before);
    await accept(INTRO);
    const { conflicts } = await page(INTRO);
    expect(conflicts).toMatchObject([{ kind: 'outside-edit', base: expect.stringContaining('quick') }]);
    const resolution = { page: INTRO, conflictId: conflicts[0]!.id, keep };
    await call('resolveConflict', resolution);
    expect((await call('undo'))?.conflicts).toEqual(conflicts);
    await call('resolveConflict', resolution);
    await write();
    expect(read(root, file)).toBe(before.replace('short', word));
  });

  test('is merged from git history on a machine with no cache', async () => {
    const { root, file, write } = await migrated(tempRepository(siteFiles));
    commitAll(root);
    edit(root, file, 'quick', 'short');
    edit(root, INTRO, 'That is', 'This is');
    commitAll(root);
    emptyTheCache();
    await write();
    expect(read(root, file)).toMatch(/short tour[^]*This is the end/);
  });

  test('with no base anywhere is a conflict', async () => {
    const { root, file, page } = await migrated();
    edit(root, file, 'quick', 'short');
    edit(root, INTRO, 'That is', 'This is');
    emptyTheCache();
    expect((await page(INTRO)).conflicts).toMatchObject([
      { kind: 'outside-edit', mine: expect.stringContaining('short') },
    ]);
  });

  test('of docs.json survives a new page', async () => {
    const { root, write } = await migrated();
    edit(root, 'mintlify/docs.json', '"mint"', '"maple"');
    await write();
    writeFiles(root, { 'docs/faq.md': '# FAQ\n\nAsk.\n' });
    await write();
    expect(read(root, 'mintlify/docs.json')).toMatch(/"maple"[^]*docs\/faq/);
  });
});

describe('the target', () => {
  const theirs = '---\ntitle: Intro\n---\n\nWritten by the team.\n';
  const header = 'docusaurus_file,mintlify_file,migrated,manually_checked\n';

  test("a page's extension follows its output", async () => {
    const root = tempFolder({ ...siteFiles, 'docs/plain.md': '---\ntitle: Plain\n---\n\nText.\n' });
    const { type, write } = await migrated(root);
    expect(outputOf(root, 'docs/plain.md')).toBe('mintlify/docs/plain.md');
    await type('docs/plain.md', 'Text.', '<Tip>Text.</Tip>');
    await write();
    expect([exists(root, 'mintlify/docs/plain.md'), outputOf(root, 'docs/plain.md')]).toEqual([
      false,
      'mintlify/docs/plain.mdx',
    ]);
  });

  test('a page that Galley never wrote is replaced only if git holds it, or by force', async () => {
    const files = { ...siteFiles, 'mintlify/docs/intro.mdx': theirs };
    const loose = await openSite(tempFolder(files));
    expect((await loose.write()).findings).toContainEqual(expect.objectContaining({ rule: 'target-not-in-git' }));
    expect(read(loose.view.to, 'docs/intro.mdx')).toBe(theirs);
    await loose.write(true);
    const held = await openSite(tempRepository(files));
    expect((await held.write()).findings).toMatchObject([{ rule: 'target-replaced' }]);
    for (const { view } of [loose, held]) expect(read(view.to, 'docs/intro.mdx')).toContain('<Tip>');
  });

  test.each(['TRUE,', ',yes'])('a row that a person marked %s is left alone until force', async (flags) => {
    const row = `${INTRO},docs/intro.mdx,${flags}\n`;
    const root = tempRepository({
      ...siteFiles,
      'mintlify/docs/intro.mdx': theirs,
      'mintlify/slug-map.csv': header + row,
    });
    const { page, write } = await openSite(root);
    expect((await write()).findings).toMatchObject([{ rule: 'migrated-by-hand' }]);
    expect([(await page(INTRO)).summary.state, read(root, 'mintlify/docs/intro.mdx')]).toEqual(['kept', theirs]);
    await write(true);
    expect(read(root, 'mintlify/docs/intro.mdx')).toContain('<Tip>');
  });

  test('an image that it already has is not copied again', async () => {
    const images = { 'docs/a.png': 'A', 'docs/b.png': 'B', [SETUP]: `${setup}\n![A](./a.png) ![B](./b.png)\n` };
    const root = tempFolder({ ...siteFiles, ...images });
    const { files } = await (await openSite(root)).write();
    const [a, b] = files.filter((path) => path.endsWith('.png')).map((path) => `mintlify/${path}`);
    writeFiles(root, { [a!]: 'smaller' });
    rmSync(join(root, b!));
    await (await openSite(root)).write();
    expect([read(root, a!), read(root, b!)]).toEqual(['smaller', 'B']);
  });

  test('of two pages that claim one source, a person chooses', async () => {
    const claim = '---\ntitle: Setup\nslug: /install\n---\n\nOld.\n';
    const claims = { 'mintlify/a/one.mdx': claim, 'mintlify/b/two.mdx': claim };
    const root = tempRepository({
      ...siteFiles,
      ...claims,
      [SETUP]: setup.replace('---\n\n', 'slug: /install\n---\n\n'),
    });
    const { call, page, write } = await migrated(root);
    expect((await page(SETUP)).candidates).toEqual(['a/one.mdx', 'b/two.mdx']);
    expect([rowOf(root, SETUP)?.status, read(root, 'mintlify/a/one.mdx')]).toEqual(['ambiguous', claim]);
    await expect(call('chooseTarget', { page: SETUP, targetPath: 'c.mdx' })).rejects.toThrow(/not one of/);
    expect((await call('chooseTarget', { page: SETUP, targetPath: 'b/two.mdx' })).candidates).toEqual([]);
    await write();
    expect([read(root, 'mintlify/a/one.mdx'), read(root, 'mintlify/b/two.mdx')]).toEqual([
      claim,
      expect.stringContaining('Back up'),
    ]);
  });
});

describe('a source that is', () => {
  test.each(['', '\nAnd a new last line.\n'])(
    'renamed, with %j added, takes its review and its address along',
    async (added) => {
      const { root, call, page, type, write, accept } = await migrated();
      await type(SETUP, 'usual', 'favourite');
      await accept(SETUP);
      await call('setChecked', { page: SETUP, checked: true });
      await write();
      rmSync(join(root, SETUP));
      writeFiles(root, { 'docs/install.md': setup + added });
      for (let run = 0; run < 2; run++) {
        await write();
        expect((await page('docs/install.md')).summary).toMatchObject({
          state: added ? 'undecided' : 'decided',
          changedSinceSeen: added !== '',
          checked: true,
          counts: { pending: 0 },
        });
        expect(read(root, 'mintlify/docs/install.mdx')).toContain('favourite');
        expect(JSON.parse(read(root, 'mintlify/redirects.json'))).toContainEqual(
          expect.objectContaining({ source: '/docs/setup', destination: '/docs/install' }),
        );
      }
      expect(
        ['docs/setup.mdx', `.galley/pages/${SETUP}.json`].filter((path) => exists(root, `mintlify/${path}`)),
      ).toEqual([]);
      expect(rowOf(root, SETUP)).toBeUndefined();
    },
  );

  test('renamed before anything was written keeps its decisions', async () => {
    const root = tempFolder(siteFiles);
    await (await openSite(root)).decide(SETUP, ':::warning', 'rejected');
    renameSync(join(root, SETUP), join(root, 'docs/install.md'));
    expect((await (await openSite(root)).page('docs/install.md')).summary.counts.rejected).toBe(1);
  });

  test('deleted loses its page, and its address is redirected', async () => {
    const { root, write } = await migrated();
    rmSync(join(root, SETUP));
    await write();
    expect([exists(root, 'mintlify/docs/setup.mdx'), rowOf(root, SETUP)?.status]).toEqual([false, 'deleted']);
    expect(read(root, 'mintlify/redirects.json')).toContain('"/docs/setup"');
    expect(read(root, 'mintlify/docs.json')).not.toContain('docs/setup');
  });

  test('deleted keeps a page that someone has written in', async () => {
    const { root, call, write } = await migrated();
    edit(root, 'mintlify/docs/setup.mdx', 'usual', 'favourite');
    rmSync(join(root, SETUP));
    await write();
    expect(read(root, 'mintlify/docs/setup.mdx')).toContain('favourite');
    expect((await call('workspace'))?.findings).toContainEqual(expect.objectContaining({ rule: 'source-deleted' }));
  });
});

describe('mending in place', () => {
  const docsJson = JSON.stringify(
    { name: 'Tour', theme: 'mint', colors: { primary: '#000000' }, navigation: { pages: ['intro'] } },
    null,
    2,
  );
  const page = intro.replace('[the setup page](./setup.md)', 'this');

  test.each(['intro.mdx', 'intro.md'])('%s can be repeated, and keeps what was rejected and typed', async (id) => {
    const root = tempFolder({ 'docs.json': docsJson, [id]: page });
    const window = await openSite(root);
    expect(window.view.to).toBe(root);
    await window.decide(id, ':::note', 'rejected');
    await window.type(id, 'the two callouts.', 'the two callouts.\n\nAdded.');
    const { output } = await window.accept(id);
    for (const force of [false, false, true]) {
      await (await openSite(root)).write(force);
      expect(read(root, 'intro.mdx')).toBe(output);
    }
    expect(exists(root, 'intro.md')).toBe(false);
    expect((await (await openSite(root)).page('intro.mdx')).summary).toMatchObject({
      state: 'decided',
      stale: false,
      counts: { rejected: 1 },
    });
  });
});

test('a target that overlaps the source never overwrites a source page', async () => {
  const moved = setup.replace('---\n\n', 'slug: /other\n---\n\n');
  const root = tempRepository({
    'docs/docusaurus.config.js': siteFiles['docusaurus.config.js'],
    'docs/docs/intro.mdx': moved,
    'docs/docs/docs/intro.mdx': setup,
  });
  const { findings } = await (await openSite(join(root, 'docs'), root)).write(true);
  expect(findings).toContainEqual(expect.objectContaining({ file: 'docs/docs/intro.mdx', rule: 'write-failed' }));
  expect(read(root, 'docs/docs/intro.mdx')).toBe(moved);
});

test("a redirect that was added to a team's docs.json still proves the old address", async () => {
  const docsJson = {
    name: 'New',
    theme: 'mint',
    colors: { primary: '#000000' },
    navigation: { pages: ['start'] },
    redirects: [],
  };
  const target = {
    'mintlify/docs.json': JSON.stringify(docsJson),
    'mintlify/start.mdx': '---\nslug: /docs/setup\n---\n',
  };
  const { page, write } = await migrated(tempRepository({ ...siteFiles, ...target }));
  expect((await write()).files).toEqual([]);
  expect((await page(SETUP)).summary).toMatchObject({ targetPath: 'start.mdx', proofs: { addresses: 'passed' } });
});

test('a page moves to the place that a person gives it in the slug map, with its outside edits', async () => {
  const { root, write } = await migrated();
  edit(root, 'mintlify/docs/setup.mdx', 'usual', 'favourite');
  edit(root, 'mintlify/slug-map.csv', 'docs/setup.mdx', 'guides/install.mdx');
  await write();
  expect(exists(root, 'mintlify/docs/setup.mdx')).toBe(false);
  expect(read(root, 'mintlify/guides/install.mdx')).toContain('favourite');
  expect(read(root, 'mintlify/docs/intro.mdx')).toContain('(/guides/install)');
  edit(root, 'mintlify/slug-map.csv', 'guides/install.mdx', '');
  await write();
  expect(read(root, 'mintlify/docs/setup.mdx')).toContain('favourite');
});

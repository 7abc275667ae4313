import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { migratePages } from '../../core/tasks/migrate/migrate';
import { readStatus } from '../../core/tasks/status';
import { openSite, siteFiles, startApi } from '../review/site';
import { tempFolder, writeFiles } from '../support/folders';

afterEach(() => vi.unstubAllEnvs());

const [A, B, C, D] = ['docs/a.md', 'docs/b.md', 'docs/c.mdx', 'docs/d.mdx'];
const FILES = {
  'docusaurus.config.js': siteFiles['docusaurus.config.js'],
  [A]: '# A\n\nSee [the steps](./b.md#steps) and [the part](./d.mdx#part).\n\n![Later](/docs/my-shot.png)\n',
  [B]: '# B\n\n## Steps\n\n:::tip\nText.\n:::\n\n![Shot](./my%20shot.png)\n',
  [C]: "import CodeBlock from '@theme/CodeBlock';\nimport code from '!!raw-loader!../app.js';\n\n# C\n\n<CodeBlock language=\"js\">{code}</CodeBlock>\n",
  [D]: "import Part from './_part.mdx';\n\n# D\n\n<Part />\n",
  'docs/_part.mdx': '## Part\n\nShared.\n',
  'docs/my shot.png': 'png',
  'app.js': 'first();\n',
};
const UNITS = 5;

/** Once every page has been analysed. */
async function viewOf({ call }) {
  await call('components');
  const { pages } = await call('workspace');
  return { pages, rules: await call('rules', {}), found: await call('search', { query: 'second()' }) };
}

async function withoutCache<T>(work: () => Promise<T>) {
  vi.stubEnv('GALLEY_CACHE_DIR', copyOfBases());
  return work().finally(() => vi.unstubAllEnvs());
}

/** What Galley wrote is needed to merge outside edits, and is no part of the run cache. */
function copyOfBases() {
  const folder = tempFolder();
  cpSync(process.env.GALLEY_CACHE_DIR, folder, { recursive: true, filter: (path) => !/[\\/](runs|locks)$/.test(path) });
  return folder;
}

test('the app reopens a site from the cache, and reads only what has changed', async () => {
  const root = tempFolder(FILES);
  const first = await openSite(root);
  await first.accept(B);
  const shown = await viewOf(first);
  const siteFileCount = shown.pages.length - UNITS;
  expect((await first.call('runStats')).reused).toBe(0);
  await first.api.close();

  const second = await openSite(root);
  expect(await viewOf(second)).toEqual(shown);
  expect(await second.call('runStats')).toEqual({ reused: UNITS, read: siteFileCount, byWorkers: 0 });
  // A page that came from the cache is decided in bulk like any other.
  expect((await second.call('acceptSafe', {})).changes).toBe(shown.rules.safe.changes);
  await second.api.close();

  writeFiles(root, { [B]: FILES[B].replace('Steps', 'Stages') });
  const third = await openSite(root);
  const { pages } = await viewOf(third);
  expect(await third.call('runStats')).toMatchObject({ reused: UNITS - 2, read: siteFileCount + 2 });
  expect(pages.find(({ id }) => id === A).rules).toContain('link-anchor');
});

test('status reuses what a migration or the app has read', async () => {
  const root = tempFolder(FILES);
  await migratePages(undefined, { from: root }, {});
  // A snippet that has been written is read once more.
  expect((await readStatus({ from: root })).stats.reused).toBe(UNITS - 1);
  // A command does not work out all that a review needs.
  const { api, call } = startApi();
  await call('open', { from: root, target: 'mintlify' });
  expect((await viewOf({ call })).rules.safe.changes).toBeGreaterThan(0);
  expect((await call('runStats')).reused).toBe(0);
  await api.close();
  expect((await readStatus({ from: root })).stats.reused).toBe(UNITS);
  expect((await migratePages(undefined, { from: root, force: true }, {})).stats.reused).toBe(0);
});

test('an open site notices a change in a file that a page only includes', async () => {
  const root = tempFolder(FILES);
  const site = await openSite(root);
  expect((await viewOf(site)).found.matches).toEqual([]);
  writeFiles(root, { 'app.js': 'second();\n' });
  await site.call('commitPlan');
  expect((await viewOf(site)).found.matches).toMatchObject([{ id: C }]);
});

test('a cache that is damaged, or that cannot be written, only costs time', async () => {
  const root = tempFolder(FILES);
  vi.stubEnv('GALLEY_CACHE_DIR', tempFolder());
  const { findings } = await readStatus({ from: root });
  const runs = join(process.env.GALLEY_CACHE_DIR, 'runs');
  for (const name of readdirSync(runs)) writeFileSync(join(runs, name), '{"siteKey":');
  expect(await readStatus({ from: root })).toMatchObject({ findings, stats: { reused: 0 } });
  rmSync(runs, { recursive: true });
  writeFileSync(runs, '');
  expect(await readStatus({ from: root })).toMatchObject({ findings, stats: { reused: 0 } });
});

const write = (files) => (root) => writeFiles(root, files);
const remove = (path) => (root) => rmSync(join(root, path), { force: true });
const inWindow = (act) => async (root) => {
  const site = await openSite(root);
  await viewOf(site);
  await act(site);
  const { pages } = await viewOf(site);
  const { analyses } = await withoutCache(() => readStatus({ from: root }));
  expect(pages).toEqual(analyses.map(({ summary }) => summary));
  await site.api.close();
};

const STEPS = {
  renameHeading: write({ [B]: FILES[B].replace('Steps', 'Stages') }),
  dropImage: write({ [B]: '# B\n\n## Steps\n' }),
  restore: write({ [B]: FILES[B] }),
  changeSnippet: write({ 'docs/_part.mdx': '## Piece\n\nShared.\n' }),
  changeIncluded: write({ 'app.js': 'second();\n' }),
  addPage: write({ 'docs/e.md': '# E\n\n[Back](./a.md#gone)\n' }),
  removePage: remove('docs/e.md'),
  addTargetFile: write({ 'mintlify/docs/my-shot.png': 'another' }),
  removeTargetFile: remove('mintlify/docs/my-shot.png'),
  removeOutput: remove('mintlify/docs/c.mdx'),
  changeLevel: write({ 'mintlify/galley.yaml': 'checks:\n  link-anchor: info\n' }),
  migrate: (root) => migratePages(undefined, { from: root }, {}),
  migrateOne: (root) => migratePages([A], { from: root }, {}),
  rejectPage: inWindow((site) => site.call('decidePages', { pages: [B], state: 'rejected' })),
  acceptSafe: inWindow((site) => site.call('acceptSafe', {})),
  typeHeading: inWindow((site) => site.type(B, '## ', '## My ')),
  changeWhileOpen: inWindow(async (site) => {
    writeFiles(site.view.from, { [B]: FILES[B].replace('Steps', 'Ways') });
    await site.call('commitPlan');
  }),
  writeDecided: inWindow((site) => site.call('write', { pages: 'decided' })),
};

test('whatever has happened to a site, its analyses are the same from the cache as without', async () => {
  const statusOf = async (root) => {
    const { analyses, findings, stats } = await readStatus({ from: root });
    const shown = analyses.map(({ summary, outputHash }) => ({ summary, outputHash }));
    return { reused: stats.reused, result: JSON.parse(JSON.stringify({ shown, findings })) };
  };
  let reused = 0;
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.boolean()), {
    minLength: 4,
    maxLength: 8,
  });
  await fc.assert(
    fc.asyncProperty(steps, async (chosen) => {
      const root = tempFolder(FILES);
      for (const [at, [name, looks]] of chosen.entries()) {
        await STEPS[name](root);
        if (!looks && at < chosen.length - 1) continue;
        const cached = await statusOf(root);
        expect(cached.result).toEqual((await withoutCache(() => statusOf(root))).result);
        reused += cached.reused;
      }
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), endOnFailure: true, numRuns: 25 * Number(process.env.FUZZ_SCALE ?? 1) },
  );
  expect(reused).toBeGreaterThan(25);
}, 600_000);

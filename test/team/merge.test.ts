import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unionOf } from '../../core/run/json-union';
import { INTRO, openSite, outputOf, read, rowOf, siteFiles } from '../review/site';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { git, setIdentity, tempRepository } from '../support/git';

const source = (name: string) => `docs/${name}.md`;
const redirects = [...'abcd'].map((name) => ({ from: `/old-${name}`, to: `/docs/${name}` }));
const plugins = JSON.stringify([['@docusaurus/plugin-client-redirects', { redirects }]]);
const files = {
  'docusaurus.config.js': siteFiles['docusaurus.config.js'].replace('presets:', `plugins: ${plugins}, presets:`),
  ...Object.fromEntries(
    [...'abcd'].map((name) => [source(name), `---\ntitle: Page ${name}\n---\n\n:::tip\nAbout ${name}.\n:::\n`]),
  ),
};
const teamsConfig = { name: 'Ours', theme: 'mint', colors: { primary: '#123456' }, navigation: { pages: ['home'] } };
const teamsFiles = {
  'mintlify/docs.json': `${JSON.stringify(teamsConfig, null, 2)}\n`,
  'mintlify/home.mdx': '---\ntitle: Home\n---\n\nHello.\n',
};
const markers = (ours: string, theirs: string) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> other\n`;

async function review(root: string, name: string) {
  const { api, accept, call } = await openSite(root);
  await accept(source(name));
  await call('addComment', { page: source(name), text: `Read ${name}.` });
  await call('setChecked', { page: source(name), checked: true });
  await call('commit', { message: `Review ${name}` });
  await api.close();
}

/** Pages b and c are reviewed on two branches. Gives the files that git could not merge. */
async function mergeReviews(root: string) {
  git(root, 'branch', 'other');
  await review(root, 'c');
  git(root, 'switch', '-q', 'other');
  await review(root, 'b');
  git(root, 'switch', '-q', 'main');
  expect(() => git(root, 'merge', 'other')).toThrow();
  return git(root, 'diff', '--name-only', '--diff-filter=U').trim().split('\n');
}

describe.each([
  ['a new site', {}, false],
  ['a site that Galley has begun', {}, true],
  ["the team's own docs.json", teamsFiles, true],
])('two reviewers of %s', (_name, extra, begun) => {
  test.each(['app', 'command line'])('finish their merge from the %s', async (how) => {
    const root = tempRepository({ ...files, ...extra });
    if (begun) await review(root, 'a');
    const conflicts = await mergeReviews(root);
    expect(conflicts).toContain('mintlify/slug-map.csv');
    expect(conflicts).toContain('mintlify/docs.json');
    expect(conflicts.filter((path) => path.includes('.galley/'))).toEqual([]);

    const window = await openSite(root);
    if (how === 'app') {
      expect((await window.call('mergeConflicts')).map((path) => `mintlify/${path}`).sort()).toEqual(conflicts);
      await window.call('resolveMerge');
    } else expect((await runGalley(['slug-map'], { cwd: root })).stderr).toContain('git add');
    await window.api.close();
    for (const path of conflicts) expect(read(root, path)).not.toContain('<<<<<<<');
    git(root, 'add', 'mintlify');
    git(root, 'commit', '-qm', 'Merge');

    await review(root, 'd');
    const { page } = await openSite(root);
    const navigation = JSON.stringify(JSON.parse(read(root, 'mintlify/docs.json')).navigation);
    for (const name of 'bcd') {
      expect((await page(source(name))).summary).toMatchObject({
        state: 'decided',
        checked: true,
        counts: { comments: 1 },
      });
      expect(navigation.split(`"${rowOf(root, source(name))?.mintlifyFile.replace(/\.mdx?$/, '')}"`)).toHaveLength(2);
      expect(git(root, 'grep', '-h', `old-${name}`, '--', 'mintlify/*s.json')).toContain('source');
    }
    expect((await page('site:docs.json')).summary.counts).toMatchObject({ conflicts: 0, edited: 0 });
    expect(git(root, 'status', '--porcelain')).toBe('');
  });
});

test('two clones that have each written every page merge with no conflict in their state', async () => {
  const root = tempRepository(files);
  const clone = join(tempFolder(), 'clone');
  git(root, 'clone', '-q', root, clone);
  setIdentity(clone);
  for (const [folder, name] of [
    [root, 'b'],
    [clone, 'c'],
  ] as const) {
    const { api, write } = await openSite(folder);
    await write();
    await api.close();
    await review(folder, name);
  }
  git(root, 'stash', '-qu');
  expect(() => git(root, 'pull', '--no-rebase', clone, 'main')).toThrow();
  const conflicts = git(root, 'diff', '--name-only', '--diff-filter=U');
  expect(conflicts).toContain('slug-map.csv');
  expect(conflicts).not.toContain('.galley/');
  const { call, page } = await openSite(root);
  await call('resolveMerge');
  expect((await page('site:docs.json')).summary.counts).toMatchObject({ conflicts: 0, edited: 0 });
  expect(read(root, 'mintlify/docs.json')).toMatch(/docs\/b"[^]*docs\/c"/);
});

test('lists are joined item by item, and a setting with two values is left to a person', () => {
  const group = (...pages: string[]) => [{ group: 'Guides', pages }];
  expect(unionOf(group('a', 'c', 'z'), group('a', 'b', 'z', 'y'))).toEqual(group('a', 'c', 'b', 'z', 'y'));
  expect(() => unionOf({ theme: 'mint' }, { theme: 'palm' })).toThrow('$.theme');
});

test.each([
  ['a state file', () => `mintlify/.galley/pages/${INTRO}.json`, `{\n${markers('"a": 1', '"a": 2')}}\n`],
  ['galley.yaml', () => 'mintlify/galley.yaml', `\n${markers('keepTags: true', 'keepTags: false')}`],
  ['the baseline', () => 'mintlify/.galley-baseline.json', `{\n${markers('"a": 1', '"a": 2')}}\n`],
  ['a page', (root: string) => outputOf(root, INTRO), `Text\n${markers('Ours', 'Theirs')}`],
  ['a setting of docs.json', () => 'mintlify/docs.json', `{\n${markers('"theme": "mint"', '"theme": "palm"')}}\n`],
  ['a feedback file', () => 'notes.md', `## intro\n${markers('- Ours', '- Theirs')}`],
])('a conflict in %s is named by file and line, and stays', async (_name, pathIn, text) => {
  const root = tempRepository(siteFiles);
  await (await openSite(root)).write();
  const path = pathIn(root);
  writeFiles(root, { [path]: text });
  const command = path === 'notes.md' ? ['feedback', 'import', path] : ['migrate', '--all', '--force'];
  const { status, stdout, stderr } = await runGalley(command, { cwd: root });
  expect(status).toBeGreaterThan(0);
  expect(stdout + stderr).toContain(`${path.replace('mintlify/', '')}, line 2: `);
  expect(stdout + stderr).toContain('git conflict');
  expect(read(root, path)).toBe(text);
});

test('a page that shows conflict markers can still be edited elsewhere', async () => {
  const root = tempRepository({ ...siteFiles, [INTRO]: `# Git\n\n\`\`\`text\n${markers('a', 'b')}\`\`\`\n` });
  const { write, page } = await openSite(root);
  await write();
  const path = outputOf(root, INTRO);
  writeFiles(root, { [path]: `${read(root, path)}\nMore.\n` });
  expect((await page(INTRO)).output).toContain('More.');
});

test('two windows and three other processes at work on one page lose nothing', async () => {
  const root = tempRepository(files);
  const page = source('a');
  writeFiles(root, { 'one.md': `## ${page}\n- One\n`, 'two.md': `## ${page}\n- Two\n` });
  const windows = [await openSite(root), await openSite(root)];
  let running = true;
  const runs = Promise.all(
    [['migrate', '--all'], ...['one.md', 'two.md'].map((file) => ['feedback', 'import', join(root, file)])].map(
      (args) => runGalley(args, { cwd: root }),
    ),
  ).finally(() => (running = false));
  const said = ['One', 'Two'];
  await Promise.all(
    windows.map(async ({ call, accept }, at) => {
      await accept(source('ab'.charAt(at)));
      await call('setChecked', { page: source('ab'.charAt(at)), checked: true });
      for (let turn = 0; running; turn++) {
        said.push(`Window ${at}, turn ${turn}`);
        await call('addComment', { page, text: `Window ${at}, turn ${turn}` });
        await new Promise((done) => setTimeout(done, 50));
      }
    }),
  );
  expect((await runs).map(({ stderr, status }) => status === 2 && stderr)).toEqual([false, false, false]);
  const after = await openSite(root);
  expect((await after.page(page)).comments.map(({ text }) => text).sort()).toEqual(said.sort());
  for (const id of [page, source('b')]) {
    expect((await after.page(id)).summary).toMatchObject({ state: 'decided', checked: true });
    expect(rowOf(root, id)?.migrated).toBe(true);
  }
});

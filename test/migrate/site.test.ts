import { describe, expect, test } from 'vitest';
import { apply } from '../../core/model/apply';
import { tempFolder } from '../support/folders';
import { DOCUSAURUS_CONFIG, migrateFiles, migrationBetween } from '../support/migrate';

const config = { 'docusaurus.config.js': DOCUSAURUS_CONFIG };
const page = (frontmatter: string, body = 'Text.') => `---\ntitle: Page\n${frontmatter}\n---\n\n${body}\n`;
const pagesOf = (outputs: Record<string, string>) =>
  Object.keys(outputs)
    .filter((path) => /\.mdx?$/.test(path))
    .sort();
const redirectsOf = (outputs: Record<string, string>) =>
  Object.fromEntries(JSON.parse(outputs['redirects.json']).map(({ source, destination }) => [source, destination]));
const TEAM_CONFIG = JSON.stringify({
  name: 'Site',
  theme: 'mint',
  colors: { primary: '#000000' },
  navigation: { pages: [] },
});

describe('where a page goes', () => {
  test('is its old address, less the base path, and a draft goes nowhere', () => {
    const source = {
      ...config,
      'docs/a.md': page('slug: /x/y'),
      'docs/b/README.md': page(''),
      'docs/c.md': page('draft: true'),
    };
    expect(pagesOf(migrateFiles(source).outputs)).toEqual(['docs/b/index.md', 'docs/x/y.md']);
    expect(pagesOf(migrateFiles(source, {}, { settings: { basePath: '/docs' } }).outputs)).toEqual([
      'b/index.md',
      'x/y.md',
    ]);
  });

  test('is another place, with a redirect, where its address cannot be a file or a page', () => {
    const source = {
      ...config,
      'docs/a.md': page('slug: /Same'),
      'docs/b.md': page('slug: /same'),
      'docs/c.md': page('slug: /snippets/c'),
    };
    const { outputs } = migrateFiles(source, {}, { settings: { basePath: '/docs' } });
    expect(pagesOf(outputs)).toEqual(['Same.md', 'pages/snippets/c.md', 'same-2.md']);
    expect(redirectsOf(outputs)).toEqual({ '/same': '/same-2', '/snippets/c': '/pages/snippets/c' });
  });

  test("is the target's page with its slug, and links and redirects follow", () => {
    const source = { ...config, 'docs/a.md': page('slug: /install'), 'docs/b.md': page('', '[a](./a.md#run)') };
    const { outputs } = migrateFiles(source, {
      'docs.json': TEAM_CONFIG,
      'start/setup.mdx': page('slug: /install', 'Old.'),
    });
    expect(outputs['start/setup.mdx']).toBe(source['docs/a.md']);
    expect(outputs['docs/b.md']).toContain('[a](/start/setup#run)');
    expect(redirectsOf(outputs)).toEqual({ '/docs/install': '/start/setup' });
  });

  test('is left for a person where two pages of the target have its slug', () => {
    const target = { 'one.mdx': page('slug: /install'), 'two.mdx': page('slug: install') };
    const { migration } = migrateFiles({ ...config, 'docs/a.md': page('slug: /install') }, target);
    expect(migration.units[0].candidates).toEqual(['one.mdx', 'two.mdx']);
  });
});

test("the host's redirects carry over, and links follow them", () => {
  const { outputs } = migrateFiles({
    ...config,
    'docs/new/a.md': page('', '[one](/docs/older) [two](/docs/old/a)'),
    'vercel.json': JSON.stringify({ redirects: [{ source: '/(docs/older/?)', destination: '/docs/new/a' }] }),
    'static/_redirects': '# moved\n/docs/old/* /docs/new/:splat 301\n/* /index.html 200\n',
  });
  expect(redirectsOf(outputs)).toEqual({ '/docs/older': '/docs/new/a', '/docs/old/:slug*': '/docs/new/:slug*' });
  expect(outputs['docs/new/a.md']).toContain('[one](/docs/new/a) [two](/docs/new/a)');
});

test("a host's redirect that cannot carry over, or whose file cannot be read, has a finding", () => {
  const rule = (from, more = '') => `[[redirects]]\nfrom = "${from}"\nto = "/docs/a"\n${more}\n`;
  const { outputs, migration } = migrateFiles({
    ...config,
    'docs/a.md': page(''),
    'netlify.toml':
      rule('/old') +
      rule('/app', 'status = 200') +
      rule('/v/:id/x') +
      rule('/de', 'conditions = { Language = ["de"] }'),
    'vercel.json': '{ "redirects": [',
  });
  expect(redirectsOf(outputs)).toEqual({ '/old': '/docs/a' });
  expect(migration.findings).toMatchObject([
    { file: 'vercel.json', message: expect.stringContaining('cannot be read') },
    { file: 'netlify.toml', message: expect.stringContaining(': /v/:id/x, /de.') },
  ]);
});

test("a folder's redirect never hides a page in that folder", () => {
  const { outputs } = migrateFiles({
    ...config,
    'docs/a.md': page(''),
    'docs/dom/a.md': page(''),
    'docs/dom/b.md': page(''),
    'static/_redirects': '/docs/* /docs/dom/:splat\n/docs/dom/* /docs/a\n',
  });
  expect(redirectsOf(outputs)).toEqual({ '/docs/b': '/docs/dom/b' });
});

test('a folder that redirects to one page follows that page, also where it stays on the old site', () => {
  const { outputs } = migrateFiles({
    ...config,
    'docs/a.md': page(''),
    'src/pages/team.js': '',
    'static/_redirects': '/people/* /team\n/guides/* /docs/a.html\n',
  });
  expect(redirectsOf(outputs)).toEqual({
    '/people/:slug*': expect.stringMatching(/^https:.*\/team$/),
    '/guides/:slug*': '/docs/a',
  });
});

test('a frontmatter key that no rule knows has one finding for the site', () => {
  const { migration } = migrateFiles({ ...config, 'docs/a.md': page('owner: x'), 'docs/b.md': page('owner: y') });
  expect(migration.findings.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    'docs/a.md:3 The frontmatter key `owner` is kept on 2 pages. Mintlify ignores it.',
  ]);
});

test('a page that cannot be read gets a finding with its line, and the rest go on', () => {
  const { proposals, outputs } = migrateFiles({
    ...config,
    'docs/binary.md': Buffer.from([0x89, 0, 1]),
    'docs/deep.md': `Text.\n\n${'>'.repeat(300)} deep\n`,
    'docs/fine.md': page(''),
    'docs/yaml.md': '---\ntitle: One\nkey: a: b\n---\n',
  });
  expect(pagesOf(outputs)).toEqual(['docs/fine.md']);
  expect(proposals.flatMap(({ findings }) => findings).map(({ file, line, message }) => [file, line, message])).toEqual(
    [
      ['docs/binary.md', 1, expect.stringContaining('is binary')],
      ['docs/deep.md', 3, expect.stringContaining('nested more than 200 deep')],
      ['docs/yaml.md', 3, expect.stringContaining('not valid YAML')],
    ],
  );
});

test('a Mintlify site is mended in place, and what is already right is left alone', () => {
  const right = page('', '## v1.2\n\n<Card title="A" href="/guides/a" foo="1" />\n\n```js a.js\nx\n```\n\n$a$ {name}');
  const site = tempFolder({
    'docs.json': TEAM_CONFIG,
    'right.mdx': right,
    'guides/a.mdx': page('slug: /old/a'),
    'left.md': page('sidebar_label: Left', ':::tip\n[a](./guides/a.mdx), [b](/old/a)\n:::'),
  });
  const migration = migrationBetween(site, site);
  const outputs = migration.units
    .map((unit) => migration.propose(unit))
    .map((each) => [each.targetPath, apply(each.source, each.changes)]);
  expect(Object.fromEntries(outputs)).toMatchObject({
    'right.mdx': right,
    'left.mdx': page('sidebarTitle: Left', '<Tip>\n[a](/guides/a), [b](/guides/a)\n</Tip>'),
  });
});

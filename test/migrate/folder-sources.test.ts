import { describe, expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { detectPlatform, detectSource } from '../../core/platforms/registry';
import { tempFolder } from '../support/folders';
import { migrateFiles } from '../support/migrate';

const page = (...lines: string[]) => `---\n${lines.join('\n')}\n---\nWords.\n`;
const outline = (item) =>
  item.type === 'group' ? { [item.label]: item.items.map(outline) } : item.path.split('/').at(-1);
const siteOf = (files) => migrateFiles(files).migration.source.site;

test.each([
  ['readme', { 'site/docs/_order.yaml': '- A', 'site/docs/A/a.md': 'x' }],
  ['readme', { 'v1.0/Start/A.md': page('title: A', 'excerpt: ""') }],
  ['markdown', { '_posts/a.md': page('title: A', 'excerpt: B', 'layout: post') }],
  ['markdown', { 'README.md': '# A' }],
  [undefined, { 'a.txt': 'x', '.github/a.md': 'x' }],
])('detects %s in %j', (name, files) => {
  const folder = new Folder(tempFolder(files));
  expect(detectSource(folder)?.name).toBe(name);
  expect(detectPlatform(folder)?.name).toBe(name === 'markdown' ? undefined : name);
});

describe('ReadMe', () => {
  test('_order.yaml gives the order, and an address holds no category', () => {
    const site = siteOf({
      'README.md': '# The repository',
      'docs/_order.yaml': '- Start\n- More',
      'docs/More/faq.md': page('title: FAQ'),
      'docs/Start/_order.yaml': '- setup\n- about',
      'docs/Start/about.md': page('title: About'),
      'docs/Start/setup/index.md': page('title: Set up'),
      'docs/Start/setup/linux.md': page('title: Linux'),
      'reference/Users/getuser.md': page('title: Get'),
    });
    expect(site.navigation.map(({ label, items }) => [label, items.map(outline)])).toEqual([
      ['Guides', [{ Start: [{ 'Set up': ['linux.md'] }, 'about.md'] }, { More: ['faq.md'] }]],
      ['API Reference', [{ Users: ['getuser.md'] }]],
    ]);
    expect(site.pages.map(({ url }) => url)).toEqual([
      '/docs/faq',
      '/docs/about',
      '/docs/setup',
      '/docs/linux',
      '/reference/getuser',
    ]);
  });

  test('the latest version has no prefix, and links stay in their version', () => {
    const text = `${page('title: A', 'excerpt: B')}[a](doc:intro)\n`;
    const { outputs } = migrateFiles({ 'v1.9/Start/intro.md': text, 'v1.10/Start/intro.md': text });
    expect(outputs['docs/intro.md']).toContain('[a](/docs/intro)');
    expect(outputs['v1.9/docs/intro.md']).toContain('[a](/v1.9/docs/intro)');
  });

  test('frontmatter gives the category and the parent of an uploaded page', () => {
    const site = siteOf({
      'a.md': page('title: A', 'category:', '  uri: /categories/guides/Start'),
      'b.md': page('title: B', 'category:', '  uri: Start', 'parent:', '  uri: a'),
    });
    expect(site.navigation[0].items.map(outline)).toEqual([{ Start: [{ A: ['b.md'] }] }]);
  });
});

test('plain Markdown is ordered by its frontmatter and then by name', () => {
  const site = siteOf({
    'README.md': '# Home',
    'a10.md': 'x',
    'a9.md': 'x',
    'weighted.md': page('weight: 2'),
    'both.md': page('sidebar_position: 1', 'order: 9'),
    'draft.md': page('draft: true'),
    'how-to/b.md': 'x',
    'built/docs.json': '{}',
    'built/c.md': 'x',
  });
  expect(site.navigation[0].items.map(outline)).toEqual([
    'README.md',
    'both.md',
    'weighted.md',
    'a9.md',
    'a10.md',
    { 'How to': ['b.md'] },
  ]);
});

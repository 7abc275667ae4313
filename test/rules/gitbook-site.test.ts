import { expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { provePage } from '../../core/migrate/prove';
import { apply } from '../../core/model/apply';
import { gitbook } from '../../core/platforms/gitbook';
import { headingSlug } from '../../core/platforms/gitbook/slug';
import { tempFolder } from '../support/folders';
import { migrateFiles } from '../support/migrate';

const siteOf = (files, settings = {}) =>
  gitbook.source.open(new Folder(tempFolder(files)), { trust: false, settings }).site;
const urlsOf = (site) => Object.fromEntries(site.pages.map(({ path, url }) => [path, url]));

test('addresses follow the table of contents, and redirects lead to them', () => {
  const site = siteOf(
    {
      '.gitbook.yaml': `root: ./book/\nstructure:\n  readme: start.md\n  summary: toc.md\nredirects:\n  old/a: ./x/Deep.md\n  old/b: gone.md\n`,
      'book/toc.md': `# Contents\n\n## Q & A\n\n* [X](x/README.md)\n  * [Deep](x/Deep.md)\n  * [Gone](gone.md)\n\n## Named <a href="#n" id="n"></a>\n\n* [B](<a b.md>)\n\n***\n\n* [Last](last.md)\n`,
      ...Object.fromEntries(
        ['start', 'x/README', 'x/Deep', 'a b', 'last', 'unlisted'].map((name) => [`book/${name}.md`, 'Text']),
      ),
    },
    { oldSiteUrl: 'https://old.example/manual' },
  );
  expect(urlsOf(site)).toEqual({
    'book/start.md': '/manual/',
    'book/x/README.md': '/manual/q-and-a/x',
    'book/x/Deep.md': '/manual/q-and-a/x/deep',
    'book/a b.md': '/manual/n/a-b',
    'book/last.md': '/manual/last',
    'book/unlisted.md': undefined,
  });
  expect(site.pages.filter(({ hidden }) => hidden).map(({ path }) => path)).toEqual(['book/unlisted.md']);
  expect(site.redirects).toEqual([{ from: '/manual/old/a', to: '/manual/q-and-a/x/deep' }]);
  expect(site.findings.map(({ file, line }) => `${file}:${line}`)).toEqual(['book/toc.md:7', '.gitbook.yaml:7']);
});

test('several spaces become sections of one site', () => {
  const space = (name) => ({ [`${name}/SUMMARY.md`]: '* [Home](README.md)\n', [`${name}/README.md`]: '# Home' });
  const site = siteOf({ ...space('api'), ...space('guides') });
  expect(urlsOf(site)).toEqual({ 'api/README.md': '/api', 'guides/README.md': '/guides' });
  expect(site.navigation.map(({ label }) => label)).toEqual(['api', 'guides']);
});

test.each([
  ['an mdBook', { 'book.toml': '', 'src/SUMMARY.md': '- [A](a.md)\n' }],
  ['a summary in prose', { 'SUMMARY.md': '# Summary\n\nIt went well.\n' }],
])('%s is not taken for GitBook', (_name, files) => {
  expect(gitbook.source.detect(new Folder(tempFolder(files)))).toBe(false);
});

test.each([
  ['root: [', /\.gitbook\.yaml is not valid YAML/],
  ['root: gone', /\.gitbook\.yaml names gone as its root/],
])('a config of "%s" is refused by name', (config, message) => {
  expect(() => siteOf({ '.gitbook.yaml': config })).toThrow(message);
});

test.each([
  ['3. Configure Azure AD (optional)', 'id-3.-configure-azure-a-d-optional'],
  ['What’s new in v1.2?', 'whats-new-in-v1.2'],
  ['Café / REST_api', 'cafe-rest_api'],
])('the heading "%s" has the id %s', (words, id) => expect(headingSlug(words)).toBe(id));

test.each(['Linux', 'Hint text', 'https://a.example/post', '<NoteSnippet />', 'go(a < b)', '/other'])(
  'the proof notices the loss of %s',
  (lost) => {
    const { migration, proposals } = migrateFiles({
      'SUMMARY.md': '* [Home](README.md)\n* [Other](other.md)\n',
      'other.md': '# Other\n',
      '.gitbook/includes/note.md': 'Note\n',
      'README.md': [
        '# Home',
        '{% tabs %}\n{% tab title="Linux" %}\n{% hint style="info" %}\nHint text\n{% endhint %}\n{% endtab %}\n{% endtabs %}',
        '{% embed url="https://a.example/post" %}',
        '{% include ".gitbook/includes/note.md" %}',
        '<pre><code>go(a &#x3C; b)\n</code></pre>',
        '{% content-ref url="other.md" %}\n[other.md](other.md)\n{% endcontent-ref %}\n',
      ].join('\n\n'),
    });
    const [[unit], [proposal]] = [migration.units, proposals];
    const removes = proposal.changes.flatMap((change) => change.removes ?? []);
    const prove = (output) =>
      provePage({ migration, unit, proposal, output, removes, targetPath: proposal.targetPath });
    const output = apply(proposal.source, proposal.changes);
    expect(prove(output)).toEqual([]);
    expect(prove(output.replace(lost, '')).map(({ rule }) => rule)).toContain('content-lost');
  },
);

test('the site is named after its first page, unless that only greets', () => {
  const nameOf = (title) => siteOf({ 'SUMMARY.md': '* [A](README.md)', 'README.md': `# ${title}` }).branding.name;
  expect(nameOf('👋 Welcome to Teapot')).toBe('Teapot');
  expect(nameOf('Welcome!')).not.toMatch(/^$|Welcome/);
});

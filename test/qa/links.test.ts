import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { splice } from '../../core/model/apply';
import { folderChecker, targetChecker } from '../../core/platforms/checkers';
import { memoryFiles } from '../../core/qa';
import { docsJson } from '../../core/qa/checks/links/examples';
import { tempFolder } from '../support/folders';
import { DOCUSAURUS_CONFIG } from '../support/migrate';

const page = (body = '') => `---\ntitle: A page\n---\n\n${body}\n`;
const ABOUT_ADDRESSES = /^(link-|redirect-|nav-missing|config-|image-(missing|case))/;
const relevant = (findings) => findings.filter(({ rule }) => ABOUT_ADDRESSES.test(rule));
const brief = (findings) =>
  relevant(findings).map(({ file, line, rule, severity }) => `${file}:${line} ${rule} ${severity}`);
const inFolder = (files) => folderChecker(new Folder(tempFolder(files))).checkAll();

describe('a Mintlify site', () => {
  const site = {
    'docs.json': docsJson({
      navigation: { groups: [{ group: 'API', openapi: 'api.json', pages: ['setup', 'GET /pets'] }] },
      redirects: { $ref: './redirects.json' },
      variables: { start: 'setup' },
    }),
    'redirects.json': JSON.stringify([
      { source: '/old/:slug*', destination: '/guide/:slug*' },
      { source: '/away', destination: 'https://example.com' },
    ]),
    'api.json': JSON.stringify({ paths: { '/pets': { get: { summary: "List a user's pets", tags: ['Pets'] } } } }),
    '.mintignore': 'drafts/\n',
    'drafts/plan.mdx': page(),
    'setup.mdx': page("import Steps from '/snippets/steps.mdx';\n\n## Install v1.2\n\n<Steps />"),
    'snippets/steps.mdx': '## Shared\n\n## Install v1.2\n',
    'guide/index.mdx': page(),
    'guide/two words.mdx': page('## Café'),
    'images/a.png': '',
  };
  const check = (body) => relevant(targetChecker(memoryFiles(site)).checkText('guide/new.mdx', page(body)));

  it.each([
    '/setup/',
    '/setup?x=1#install-v1-2',
    '/setup#shared',
    '/setup#install-v1-2-2',
    '/setup#top',
    '/guide',
    '/guide/index',
    '../setup.mdx',
    './two%20words#caf%C3%A9',
    '/old/two%20words',
    '/away',
    '/images/a.png',
    '/llms.txt',
    'mailto:a@b.c',
    '/api-reference/pets/list-a-users-pets',
  ])('accepts %s', (href) => expect(check(`[a](${href})`)).toEqual([]));

  it('fills in variables, and leaves code alone', () => {
    expect(check('<a href="/{{start}}">a</a> `[a](/no)`\n\n```md\n[a](/no)\n```')).toEqual([]);
  });

  it.each([
    ['[a](/setpu#shared)', '[a](/setup#shared)'],
    ['[a](/setup.md)', '[a](/setup)'],
    ['[a](/Setup "Title")', '[a](/setup "Title")'],
    ['[a](two%20words)', '[a](/guide/two%20words)'],
    ['[a](/setup#install-v12)', '[a](/setup#install-v1-2)'],
    ['[a]: </setup.mdx>', '[a]: </setup>'],
    ['<Card title="a" href={"/stup"} />', '<Card title="a" href={"/setup"} />'],
    ['![a](/images/A.png)', '![a](/images/a.png)'],
  ])('mends %s', (bad, good) => {
    const findings = check(bad);
    expect(findings).toHaveLength(1);
    expect(findings[0].fix.risk).toBe(bad.startsWith('!') ? 'safe' : 'review');
    expect(splice(page(bad), findings[0].fix.edits)).toBe(page(good));
  });

  it.each(['/drafts/plan', '/snippets/steps', '/old/gone', '/images', '/api-reference/pets/feed', '#nowhere'])(
    'reports %s',
    (href) => {
      expect(check(`[a](${href})`)).toMatchObject([
        { line: 5, column: 5, endColumn: 5 + href.length, severity: 'error' },
      ]);
    },
  );

  it("reports a snippet's fault once, with the pages that show it at any depth", () => {
    const files = {
      'a.mdx': page("import Outer from '/snippets/outer.mdx';\n\n## Here\n\n<Outer />"),
      'b.mdx': page("import Inner from './parts/inner.mdx';\n\n<Inner />"),
      'c.mdx': page("```mdx\nimport A from '/a.mdx';\n```\n\n[a](/a)"),
      'snippets/outer.mdx': "import Inner from '/parts/inner.mdx';\n\n<Inner />\n",
      'parts/inner.mdx': '[a](/gone)\n[b](#here)\n[c](./a)\n',
    };
    expect(relevant(targetChecker(memoryFiles(files)).checkAll())).toMatchObject([
      { file: 'parts/inner.mdx', rule: 'link-broken', line: 1, usedBy: ['a.mdx', 'b.mdx'] },
      { file: 'parts/inner.mdx', rule: 'link-anchor', line: 2, message: expect.stringContaining('b.mdx') },
    ]);
  });

  it.each([
    ['{"name": }', 'config-invalid'],
    ['', 'config-invalid'],
    [docsJson({ redirects: { $ref: './none.json' } }), 'config-invalid'],
    [docsJson({ navigation: { $ref: './docs.json' } }), 'config-invalid'],
    [docsJson({ navigation: { pages: [{ label: 'a', href: '/setup' }] } }), 'config-invalid'],
    [docsJson({ navigation: { pages: ['guide'] } }), 'nav-missing-page'],
    [docsJson({ navbar: { links: [{ label: 'a', href: '/gone' }] } }), 'link-broken'],
    [docsJson({ redirects: [{ source: '/a', destination: '/a/' }] }), 'redirect-cycle'],
    [docsJson({ redirects: [{ source: '/a/:slug*', destination: '/a/b/:slug*' }] }), 'redirect-cycle'],
    [docsJson({ redirects: [{ source: '/a', destination: '/setup#gone' }] }), 'link-anchor'],
  ])('faults the configuration %#', (text, rule) => {
    const findings = targetChecker(memoryFiles(site)).checkText('docs.json', text);
    expect([...new Set(findings.map((finding) => finding.rule))]).toEqual([rule]);
  });
});

it('judges a Docusaurus site by its own routes and heading ids', () => {
  const findings = inFolder({
    'docusaurus.config.js': DOCUSAURUS_CONFIG.replace('{}', "{ docs: { sidebarPath: './sidebars.js' } }"),
    'sidebars.js': "module.exports = { docs: [\n'setup', 'intro',\n'gone'] };",
    'static/img/a.png': '',
    '.gitignore': 'made/\n',
    'docs/table.md': page("import Table from '../made/table.mdx';\n\n<Table />"),
    'docs/01-setup.md': page('## v1.2'),
    'docs/intro.md': page(
      ':::tip\n[a](./01-setup.md#v12) [b](/docs/setup) ![c](/img/a.png)\n:::\n\n[d](setup#v1-2)\n[e](./02-setup.md)\n![f](/img/A.png)',
    ),
  });
  expect(brief(findings)).toEqual([
    'docs/intro.md:9 link-anchor error',
    'docs/intro.md:10 link-broken error',
    'docs/intro.md:11 image-case error',
    'sidebars.js:3 nav-missing-page error',
  ]);
  expect(findings.filter(({ severity }) => severity === 'error')).toHaveLength(4);
});

it('judges plain Markdown as GitHub does', () => {
  const findings = inFolder({
    'README.md': '# Home\n\n[a](docs/a.md#v12-1) [b](docs/) {braces} <br>\n[c](docs/b.md)\n[d](/served/elsewhere)\n',
    'docs/a.md': '# A\n\n## v1.2\n\n## v1.2\n',
  });
  expect(brief(findings)).toEqual(['README.md:4 link-broken error', 'README.md:5 link-broken warning']);
  expect(findings.filter(({ severity }) => severity === 'error')).toHaveLength(1);
});

import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { findDocusaurusSite, readDocusaurusSite } from '../../core/platforms/docusaurus/site';
import { tempFolder } from '../support/folders';

type Files = Record<string, string | Uint8Array>;

const read = (files: Files, trust = false) => readDocusaurusSite(new Folder(tempFolder(files)), { trust });
const config = (docs = '{}', rest = '') => ({
  'docusaurus.config.js': `module.exports = { title: 'Site', presets: [['classic', { docs: ${docs} }]], ${rest} };`,
});
const urls = (files: Files) => read(files).pages.map((page) => page.url);

describe('finding a site', () => {
  it.each([
    [{ 'docusaurus.config.ts': '' }, '.'],
    [{ 'aaa/docusaurus.config.js': '', 'website/docusaurus.config.mjs': '' }, 'website'],
    [{ 'apps/docs/docusaurus.config.js': '' }, 'apps/docs'],
    [{ 'website/sidebars.json': '{}' }, 'website'],
    [{ 'docs/a/_category_.yml': '' }, '.'],
    [{ 'package.json': '{"dependencies": {"@docusaurus/core": "^2.4.0"}}' }, '.'],
    [{ 'docs/a.md': '', 'examples/docusaurus.config.js': '' }, undefined],
  ])('%j', (files, dir) => expect(findDocusaurusSite(new Folder(tempFolder(files)))).toBe(dir));
});

describe('pages', () => {
  it('reads a folder with no site as docs, and leaves out a target inside it', () => {
    const target = { 'out/docs.json': '{"navigation": {}}', 'out/a.mdx': '', 'other/.galley/a': '', 'other/a.md': '' };
    expect(urls({ 'a.md': '', ...target })).toEqual(['/docs/a']);
  });

  it('lists a page that cannot be read', () => {
    expect(read({ 'docs/a.md': Uint8Array.of(0, 1) }).pages).toMatchObject([{ url: '/docs/a', title: 'a' }]);
  });

  it.each([
    [true, ['/b/a/', '/b/g/', '/b/']],
    [false, ['/b/a', '/b/g', '/b/']],
  ])('applies trailingSlash %s', (setting, expected) => {
    const docs = { 'docs/index.md': '', 'docs/a.md': '', 'docs/g/index.md': '' };
    expect(urls({ ...docs, ...config("{routeBasePath: '/'}", `baseUrl: '/b/', trailingSlash: ${setting}`) })).toEqual(
      expected,
    );
  });

  it('takes the title from an H1 after imports and comments', () => {
    const text =
      "\uFEFFimport {\r\n  A } from 'a';\r\n\r\n<!--\r\nnote\r\n-->\r\n# The `<b>` **tag** &amp; [more](x) {#id}\r\n";
    expect(read({ 'docs/a.md': text }).pages[0]?.title).toBe('The <b> tag & more');
  });

  it('gives a generated index a path that no file has, and its items', () => {
    const site = read({
      'docs/g/_category_.json':
        '{"label": "G", "link": {"type": "generated-index", "slug": "/x", "description": "a: b"}}',
      'docs/g/a.md': '',
      'docs/x.mdx': '---\nslug: /y\n---\n',
    });
    expect(site.pages.at(-1)).toMatchObject({
      path: 'docs/x-2.mdx',
      url: '/docs/x',
      generated: '---\ntitle: G\ndescription: "a: b"\n---\n\n<DocCardList />\n',
      categoryItems: [{ type: 'page', path: 'docs/g/a.md' }],
    });
  });

  it('reads the version prefix of Docusaurus 2 ids', () => {
    const site = read({
      'versions.json': '["1"]',
      'versioned_docs/version-1/a.md': '',
      'versioned_sidebars/version-1-sidebars.json': '{"version-1/docs": ["version-1/a"]}',
      ...config('{includeCurrentVersion: false}'),
    });
    expect(site.navigation).toEqual([
      { label: 'Docs', items: [{ type: 'page', path: 'versioned_docs/version-1/a.md' }] },
    ]);
  });

  it('lets the current docs stand in for a latest version that the build would copy', () => {
    const site = read({ 'docs/a.md': '', ...config("{includeCurrentVersion: false, lastVersion: '3.x'}") });
    expect(site.pages).toMatchObject([{ url: '/docs/a' }]);
    expect(site.findings).toHaveLength(1);
  });

  it('tells versions apart when their translations share a label', () => {
    const dir = 'i18n/fr/docusaurus-plugin-content-docs';
    const labels = '{"version.label": {"message": "Prochaine"},}';
    const site = read({
      ...config('{}', "i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }"),
      ...{ 'docs/a.md': '', [`${dir}/current/a.md`]: '', [`${dir}/current.json`]: labels },
      ...{ 'versioned_docs/version-1/a.md': '', [`${dir}/version-1/a.md`]: '', [`${dir}/version-1.json`]: labels },
      ...{ 'versions.json': '["1"]', 'versioned_sidebars/version-1-sidebars.json': '{"docs": ["a"]}' },
    });
    expect(site.navigation.map(({ version }) => version?.label)).toEqual(['Next', '1', 'Next', '1']);
  });

  it('reads a category file with a trailing comma', () => {
    const site = read({ 'docs/g/_category_.json': '{"label": "Label",}', 'docs/g/a.md': '' });
    expect(site.navigation[0]?.items).toMatchObject([{ label: 'Label' }]);
  });

  it('knows the addresses of the blog and of custom pages', () => {
    const site = read({ ...config(), 'src/pages/index.js': '', 'src/pages/_x.js': '', 'blog/2020-01-02-hi.md': '' });
    expect(site.otherUrls).toEqual(['/', '/blog', '/blog/archive', '/blog/tags', '/blog/2020/01/02/hi']);
  });
});

describe('the config', () => {
  it('of Docusaurus 1 gives addresses, sidebars and the .html forms', () => {
    const site = read({
      'website/siteConfig.js': `module.exports = { title: 'Old', baseUrl: '/', docsUrl: '' };`,
      'website/sidebars.json': '{"docs": {"Start": [{"type": "subcategory", "label": "More", "ids": ["README"]}]}}',
      'docs/README.md': '',
    });
    expect(site.redirects).toEqual([{ from: '/README.html', to: '/README' }]);
    expect(site.navigation[0].items).toMatchObject([{ items: [{ label: 'More', items: [{ type: 'page' }] }] }]);
  });

  it('names a docs folder that the build makes, so the originals are read', () => {
    const { 'docusaurus.config.js': text } = config("{ path: 'target/docs' }");
    expect(urls({ 'website/docusaurus.config.js': text, 'docs/a.md': '' })).toEqual(['/docs/a']);
  });

  it("has sidebars that use Meta's helpers, of which the public part is read", () => {
    const sidebars = `const { fbContent } = require('docusaurus-plugin-internaldocs-fb/internal');
      module.exports = { docs: fbContent({ internal: ['fb/a'], external: ['a'] }) };`;
    const site = read({ ...config("{ sidebarPath: 'sidebars.js' }"), 'sidebars.js': sidebars, 'docs/a.md': '' });
    expect([site.navigation[0].items, site.findings]).toEqual([[{ type: 'page', path: 'docs/a.md' }], []]);
  });

  it('gives the branding, and labels and orders sections by the navbar', () => {
    const site = read({
      'docusaurus.config.js': `export default { title: 'Site', favicon: 'i.png',
        presets: [['classic', { docs: { sidebarPath: './sidebars.json' }, theme: { customCss: './a.scss' } }]],
        themeConfig: { navbar: { logo: { src: '/i.png' }, items: [
          { type: 'docSidebar', sidebarId: 'two', label: 'Second' }, { to: 'docs/a', label: 'First' },
          { label: 'More', items: [{ href: 'https://example.org', label: 'Out' }] } ] } } }`,
      'sidebars.json': '{"one": ["a"], "two": ["b"], "apiSidebar": ["c"]}',
      'a.scss':
        "@use 'vars';\n:root { --ifm-color-primary: #{$brand}; }\n[data-theme='dark'] { --ifm-color-primary: hsl(0, 100%, 50%) }",
      '_vars.scss': '$brand: #0a0; // green',
      'static/i.png': '',
      ...{ 'docs/a.md': '', 'docs/b.md': '', 'docs/c.md': '' },
    });
    expect(site.navigation.map(({ label }) => label)).toEqual(['Second', 'First', 'API']);
    expect(site.branding).toEqual({
      name: 'Site',
      favicon: 'static/i.png',
      logo: { light: 'static/i.png' },
      colors: { primary: '#00aa00', light: '#ff0000', dark: '#00aa00' },
      navbarLinks: [{ label: 'Out', href: 'https://example.org' }],
    });
  });

  it('names each unknown Markdown plugin once, and needs no trust for it', () => {
    const plugins = "[require('remark-math'), require('remark-odd'), require('remark-odd')]";
    const site = read({ 'docs/a.md': '', ...config(`{remarkPlugins: ${plugins}}`, "customFields: require('x')()") });
    expect(site.findings).toMatchObject([{ rule: 'site-plugin', message: expect.stringContaining('remark-odd') }]);
    expect(site).toMatchObject({ needsTrust: false, markdown: { math: true } });
  });

  it('names a sidebar entry with no doc, and survives a sidebar that holds itself', () => {
    const site = read({
      'docs/a.md': '',
      'sidebars.js': "const s = ['a',\n'gone'];\ns.push({ L: s }, { M: s }); module.exports = { s };",
    });
    expect(site.findings).toMatchObject([{ file: 'sidebars.js', line: 2 }, { severity: 'error' }]);
  });

  const computed = {
    'docusaurus.config.ts': `import base from 'base';
      import plugin from 'remark-math';
      console.log('noise');
      export default { presets: [['classic', { docs: { routeBasePath: base, remarkPlugins: [plugin] } }]] };`,
    'docs/a.md': '',
  };
  const packages = {
    'node_modules/base/index.js': "module.exports = 'guide'",
    'node_modules/remark-math/index.js': 'module.exports = () => {}',
  };

  it('names what it cannot read, and asks for trust', () => {
    const site = read({ ...computed, ...packages });
    expect(site).toMatchObject({ needsTrust: true, pages: [{ url: '/docs/a' }] });
    expect(site.findings).toMatchObject([
      { file: 'docusaurus.config.ts', line: 1, message: expect.stringContaining('routeBasePath') },
    ]);
  });

  it('runs with trust', () => {
    expect(read({ ...computed, ...packages }, true)).toMatchObject({
      needsTrust: false,
      findings: [],
      pages: [{ url: '/guide/a' }],
      markdown: { math: true },
    });
  });

  it('is read without running when running fails', () => {
    const site = read(computed, true);
    expect(site.pages).toMatchObject([{ url: '/docs/a' }]);
    expect(site.findings[0]?.message).toMatch(/Running docusaurus.config.ts failed.*base/);
  });
});

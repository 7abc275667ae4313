import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { folderChecker } from '../../core/platforms/checkers';
import { applySafeFixes } from '../../core/qa/fix';
import { openSite } from '../review/site';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';
import { isPosix } from '../support/needs';
import { zipOf } from '../support/zip';
import { link, trap } from './trap';

const UP = '../../outside';
const ID = 'a'.repeat(32);
const PAGES = [`${UP}/secret.md`, `/${UP}/secret.md`, 'OUTSIDE/secret.md', 'linked.md', 'away/secret.md', 'pipe.md'];
const IMAGES = [
  ...PAGES.map((path) => path.replace('.md', '.png')),
  '%2E%2E/%2E%2E/outside/secret.png',
  'file://OUTSIDE/secret.png',
  'config.png',
  '../.git/config',
];

const each = (paths: string[], write: (path: string, at: number) => string) => `${paths.map(write).join('\n\n')}\n\n`;
const html = each(PAGES, (path) => `<a href="${path}">A</a>`) + each(IMAGES, (path) => `<img src="${path}" />`);
const links = each([...PAGES, ...IMAGES], (path) => `[A](${path})`) + each(IMAGES, (path) => `![A](${path})`) + html;
const imports = each(PAGES, (path, at) => `import P${at} from '${path}';\n\n<P${at} />`);
const page = (body: string, more = '') => `---\ntitle: A\nslug: /../../../outside/new\n${more}---\n\n${body}${links}`;

const SOURCES = {
  docusaurus: {
    'docusaurus.config.js': `module.exports = { title: require('../outside/secret.json').title, url: 'https://a.example', baseUrl: '/',
      favicon: '${UP}/secret.png', staticDirectories: ['static', '../outside', 'OUTSIDE'],
      presets: [['classic', { docs: { sidebarPath: '../outside/secret.js' } }]],
      plugins: [['@docusaurus/plugin-content-docs', { id: 'b', path: '../outside' }],
        ['@docusaurus/plugin-content-docs', { id: 'c', path: 'more', routeBasePath: '${UP}' }]] };`,
    'versions.json': '["../../../outside"]',
    'more/b.md': '# B\n',
    'docs/a.mdx': page(
      `${imports}import Raw from '!!raw-loader!${UP}/secret.js';\nimport S from '@site/../outside/secret.mdx';\n\n` +
        `<CodeBlock>{Raw}</CodeBlock>\n\n<S />\n\n\`\`\`js file=${UP}/secret.js\n\`\`\`\n\n`,
    ),
  },
  mintlify: {
    'docs.json': JSON.stringify({
      name: 'A',
      logo: '/../outside/secret.png',
      redirects: { $ref: '../outside/secret.json' },
      navigation: { pages: ['docs/a', '../outside/secret', 'docs/linked'], openapi: '../outside/secret.json' },
    }),
    'docs/a.mdx': page(`${imports}<Snippet file="${UP}/secret.mdx" />\n\n`),
  },
  gitbook: {
    '.gitbook.yaml': `root: ./docs\nstructure:\n  readme: ${UP}/secret.md\nredirects:\n  ${UP}/x: ${UP}/secret.md\n`,
    'docs/SUMMARY.md': each(['a.md', ...PAGES], (path) => `* [A](${path})`),
    'docs/a.md': page(each(PAGES, (path) => `{% include "${path}" %}\n\n{% file src="${path}" %}`)),
  },
  readme: {
    'docs/_order.yaml': `- Start\n- ${UP}\n- away\n`,
    'docs/Start/_order.yaml': `- a\n- ../${UP}/secret\n`,
    'docs/Start/a.md': page('', 'excerpt: B\n'),
    'docs/b.md': page('', 'excerpt: B\n'),
  },
  notion: { [`docs/A ${ID}.md`]: `# ../../A\n\n[Table](${UP}/secret.csv)\n\n${links}` },
  confluence: {
    'docs/A.xml': `<ac:structured-macro ac:name="info"><ac:rich-text-body>${html}</ac:rich-text-body></ac:structured-macro>
      ${each(IMAGES, (path) => `<ac:image><ri:attachment ri:filename="${path}"/></ac:image>`)}`,
  },
  markdown: { 'docs/a.md': page('') },
};

describe.runIf(isPosix)('a source that points outside', () => {
  test.each(Object.entries(SOURCES))('%s is reviewed, previewed, written and checked', async (name, files) => {
    const { root, litter, expectUntouched } = trap(files);
    litter('docs');
    const { api, call, view, write } = await openSite(root);
    expect(view.sourceName).toBe(name);
    const shown: unknown[] = [view];
    for (const { id } of view.pages) {
      shown.push(await call('page', { page: id }));
      if (!id.startsWith('site:')) shown.push(await call('preview', { page: id }));
    }
    const report = await write();
    expect(report.pages.total).toBeGreaterThan(0);
    expect(report.pages.failed, JSON.stringify(report.findings)).toBe(0);
    shown.push(report, await call('exportFeedback'), await call('commitPlan'));
    await api.close();
    const checker = folderChecker(new Folder(root), {});
    expectUntouched([shown, checker.checkAll(), [...applySafeFixes(checker)]]);
  });

  test('every command keeps inside', async () => {
    const feedback = '## ../../outside/secret.md\n\n- Line 1: Look\n';
    const { root, litter, expectUntouched } = trap({ ...SOURCES.docusaurus, 'notes.txt': feedback });
    litter('docs');
    litter('mintlify/docs');
    const shown = [];
    const commands = ['migrate --all', 'slug-map', 'status', 'report', 'feedback import notes.txt', 'feedback export'];
    for (const command of [...commands, 'check --fix', 'check mintlify --fix']) {
      const result = await runGalley(command.split(' '), { cwd: root });
      expect(result.status, `${command}: ${result.stderr}`).toBeLessThan(2);
      shown.push(result);
    }
    expectUntouched(shown);
  });

  test('a zip with a name that climbs is refused', async () => {
    const folder = tempFolder({ 'in/site.zip': zipOf({ 'a.md': '# A', '../b.md': '# B' }) });
    await expect(openSite(join(folder, 'in/site.zip'))).rejects.toThrow(/\.\.\/b\.md/);
    expect(readdirSync(folder, { recursive: true })).toEqual(['in', 'in/site.zip']);
  });

  test('links that double at every level are not followed for ever', async () => {
    const root = tempFolder({ 'a.md': '# A', 'd22/b.txt': '' });
    for (let at = 0; at < 22; at++) link(root, { [`d${at}/x`]: `../d${at + 1}`, [`d${at}/y`]: `../d${at + 1}` });
    expect(new Folder(root).walk()).toContain('d22/b.txt');
    expect((await openSite(root)).view.sourceName).toBe('markdown');
  });
});

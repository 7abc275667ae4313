import { expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { readFrontmatter } from '../../core/markdown/frontmatter';
import { apply } from '../../core/model/apply';
import { folderChecker } from '../../core/platforms/checkers';
import { fixtures } from '../rules/fixture-file';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';
import { DOCUSAURUS_CONFIG } from '../support/migrate';
import { renderPages } from '../support/render';
import { HEAD, mintlifySite, toMdx } from './support';

const SLOW = 120_000;
const docusaurus = (page: string) => ({ 'docusaurus.config.js': DOCUSAURUS_CONFIG, 'docs/page.md': page });

test(
  'every rule case of every source renders, and loses nothing',
  async () => {
    const files = fixtures
      .filter(({ target }) => Object.keys(target).length === 0)
      .flatMap(({ platform, rule, source, settings }, index) => {
        const { outputs } = toMdx(source, { settings });
        const folder = index === 0 ? '' : `${platform}-${rule}-${index}/`;
        return Object.entries(outputs).map(([path, text]) => [folder + path, text]);
      });
    const { html, failures } = await renderPages(tempFolder(Object.fromEntries(files)));
    expect(failures).toEqual([]);
    expect(Object.keys(html).length).toBeGreaterThan(100);
  },
  SLOW,
);

test('defaults fill the gaps in the frontmatter, and existing values win', () => {
  const output = (page: string) => toMdx(docusaurus(page)).outputs['docs/page.mdx'];
  expect(output('# Setup\n\nRun *it* once.\n')).toBe(
    '---\ntitle: Setup\ndescription: Run it once.\n---\n\nRun *it* once.\n',
  );
  expect(output(`${HEAD}Other words.\n`)).toBe(`${HEAD}Other words.\n`);
  expect(output('---\ntitle: Bare\n---\n')).toBe('---\ntitle: Bare\ndescription: Bare\n---\n');
});

test('braces and angle brackets in the frontmatter keep their value, and render with no plugin', async () => {
  const page = '---\ntitle: GET /a/{id}\nmeta:\n  list: [<b>, "{x}"]\n  none: {}\n---\n\nUse `<T>` here.\n';
  const { outputs } = toMdx(mintlifySite({ 'page.mdx': page }));
  expect(readFrontmatter(outputs['page.mdx'])?.data).toEqual({
    ...readFrontmatter(page)?.data,
    description: 'Use <T> here.',
  });
  expect((await renderPages(tempFolder(outputs))).failures).toEqual([]);
});

test('an adjustment is a change of its own, which can be rejected', () => {
  const source = `${HEAD}<Note>Area: $\\pi r^{2}$</Note>\n`;
  const [{ changes }] = toMdx(mintlifySite({ 'page.mdx': source })).proposals;
  expect(changes.map(({ rule }) => rule)).toEqual(['component', 'math']);
  expect(apply(source, changes, { [changes[1].id]: { state: 'rejected' } })).toBe(
    `${HEAD}<Callout type="note">Area: $\\pi r^{2}$</Callout>\n`,
  );
});

test("a team's own navigation gains only the new pages, and its components stay", () => {
  const navigation = '{ "sections": [{ "title": "Ours", "items": [{ "page": "page" }] }] }';
  const site = mintlifySite({ 'page.mdx': HEAD, 'new.mdx': HEAD }, { navigation: { pages: ['page', 'new'] } });
  const { outputs } = toMdx(site, { target: { 'navigation.json': navigation, 'mdx-components.js': '// ours\n' } });
  expect(outputs['mdx-components.js']).toBe('// ours\n');
  const { sections } = JSON.parse(outputs['navigation.json']);
  expect(sections.map(({ items }) => items.map(({ page }) => page))).toEqual([['page'], ['new']]);
});

test('a folder of portable MDX is checked by its own rules', () => {
  const { outputs } = toMdx(mintlifySite({ 'page.mdx': `${HEAD}## v1.2\n\n<Note>[Up](#v1-2)</Note>\n` }));
  const checker = folderChecker(
    new Folder(
      tempFolder({ ...outputs, 'mdx-components.js': `${outputs['mdx-components.js']}export const Ours = 1;` }),
    ),
  );
  const errors = (text: string) =>
    checker.checkText('page.mdx', text).flatMap(({ rule, severity }) => (severity === 'error' ? rule : []));
  expect(errors(`${outputs['page.mdx']}\n<Ours />\n\n<details>Fine</details>\n`)).toEqual([]);
  expect(errors(`${HEAD}<Note>Gone</Note>\n`)).toEqual(['mdx-unknown-component']);
  expect(errors(`${HEAD}## Title {#id}\n`)).toEqual(['heading-unsupported-id']);
  expect(errors(`${HEAD}[Gone](/gone)\n`)).toEqual(['link-broken']);
});

test(
  'the target inside a Mintlify site is not read as its pages, and keeps its platform',
  async () => {
    const from = tempFolder(mintlifySite({ 'page.mdx': `${HEAD}<Tip>Hi</Tip>\n` }));
    const migrate = async (...flags: string[]) =>
      JSON.parse((await runGalley(['migrate', '--all', '--json', ...flags], { cwd: from })).stdout).pages;
    expect(await migrate('--target', 'mdx')).toMatchObject({ total: 1, written: 1 });
    expect(await migrate('--to', 'mdx')).toMatchObject({ total: 1, written: 0, skipped: 1 });
  },
  SLOW,
);

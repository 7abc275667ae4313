import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { generate } from '../../core/generate';
import { sourceLinks } from '../../core/generate/reference/source-links';
import { folderChecker } from '../../core/platforms/checkers';
import { buildSite, installDocusaurus } from '../docusaurus-site/reference-build';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, tempRepository } from '../support/git';
import { judge } from '../support/judge';
import { lacks, lacksJudge } from '../support/needs';
import { renderPages } from '../support/render';

const AWKWARD = 'Gives {id: 1} or List<T> for $5 | $10.';
const CODE = {
  'package.json': JSON.stringify({
    name: 'shop',
    description: 'Sells things.',
    main: 'src/cart.ts',
    scripts: { start: 'node .', test: 'vitest' },
  }),
  'src/cart.ts': `import type { Price } from './price';
/** ${AWKWARD} See {@link Price}. */
export class Cart {
  /**
   * Adds a line, or throws \`CartError\`.
   * @param price - Either \`a | b\` or {c}.
   * @throws {CartError} When <full>.
   */
  add(price: Price, note: string | null = null): void {}
  /** @deprecated Use \`add\` {now}. */
  $put(): void {}
}
export function cart(): Cart { return new Cart(); }
export class CartError extends Error {}
`,
  'src/price.ts': '/** In cents. */\nexport interface Price { cents: number }\n',
  'src/tax/rates.py': 'def rate(country: str = "NL"):\n    """The rate.\n\n    >>> rate() < 1\n    True\n    """\n',
};

const read = (root, path) => readFileSync(join(root, path), 'utf8');
const faultsIn = (dir) =>
  folderChecker(new Folder(dir))
    .checkAll()
    .filter(({ severity }) => severity !== 'info');

async function run(root, options = {}, generator: 'reference' | 'readme' = 'reference') {
  const result = await generate(new Folder(root), { generator, options });
  for (const { path, text } of result.files) {
    if (text === null) rmSync(join(root, path));
    else writeFiles(root, { [path]: text });
  }
  return { ...result, changed: result.files.filter(({ text, before }) => text !== before).map(({ path }) => path) };
}

describe('a generated reference', () => {
  it.skipIf(lacksJudge())('passes the judge and check', { timeout: 180_000 }, async () => {
    const root = tempFolder(CODE);
    expect((await runGalley(['generate', 'reference', root])).status).toBe(0);
    expect(await judge(join(root, 'docs'))).toMatchObject({
      pages: 5,
      cleanPages: 5,
      docsJsonValid: true,
      navMissing: [],
      brokenLinks: [],
      brokenAnchors: [],
    });
    expect((await runGalley(['check', join(root, 'docs')])).status).toBe(0);
    expect(faultsIn(join(root, 'docs'))).toEqual([]);
  });

  it('builds as a Docusaurus site', { timeout: 600_000 }, async ({ skip }) => {
    const docusaurus = installDocusaurus();
    skip(lacks('Docusaurus', docusaurus));
    const root = tempFolder(CODE);
    const { files } = await run(root, { target: 'docusaurus' });
    const site = Object.fromEntries(files.map(({ path, text }) => [path.replace('docs/', ''), text]));
    const page = buildSite(docusaurus, site).readText('reference/cart/index.html');
    expect(page).toContain('Gives {id: 1} or List&lt;T&gt; for $5 | $10.');
    expect(page).toContain('href="/reference/price#price"');
    expect(faultsIn(join(root, 'docs'))).toEqual([]);
    expect((await run(root, { target: 'docusaurus' })).changed).toEqual([]);
  });

  it('renders as portable MDX', { timeout: 60_000 }, async () => {
    const root = tempFolder(CODE);
    await run(root, { target: 'mdx', groupBy: 'module', out: 'site' });
    const { html, failures } = await renderPages(join(root, 'site'));
    expect(failures).toEqual([]);
    expect(Object.values(html).join()).toContain('Gives {id: 1} or List&lt;T&gt; for $5 | $10.');
    expect(faultsIn(join(root, 'site'))).toEqual([]);
    expect((await run(root, { groupBy: 'module', out: 'site' })).changed).toEqual([]);
  });

  it('links to symbols and source, draws modules, and does not change with a commit', async () => {
    const root = tempRepository(CODE);
    git(root, 'remote', 'add', 'origin', 'git@github.com:acme/shop.git');
    await run(root);
    const page = read(root, 'docs/reference/cart.mdx');
    expect(page).toContain('[`CartError`](/reference/errors#carterror)');
    expect(page).toContain('(https://github.com/acme/shop/blob/HEAD/src/cart.ts#L3)');
    expect(read(root, 'docs/reference/index.mdx')).toMatch(/m0\[".*cart"\][^]*m0 --> m1/);
    commitAll(root);
    expect((await run(root)).changed).toEqual([]);
  });

  it.each([
    ['https://me:hunter2@gitlab.com/a/b.git', 'https://gitlab.com/a/b/-/blob/HEAD/src/a%20b.ts#L2'],
    ['ssh://git@bitbucket.org:22/a/b', 'https://bitbucket.org/a/b/src/HEAD/src/a%20b.ts#lines-2'],
    ['/srv/git/b.git', undefined],
  ])('reads the remote %s', (remote, link) => {
    const root = tempRepository(CODE);
    git(root, 'remote', 'add', 'origin', remote);
    expect(sourceLinks(new Folder(join(root, 'src')))?.('a b.ts', 2)).toBe(link);
  });

  it('gives a symbol to the first topic that matches', async () => {
    const rules =
      'reference:\n  exclude: "**/*.py"\n  topics:\n    - { title: Types, kinds: [interface, class], names: "{Price,Cart}" }\n    - { title: The rest, paths: src/ }\n';
    const root = tempFolder({ ...CODE, 'galley.yaml': rules });
    await run(root);
    expect(read(root, 'docs/reference/types.mdx').match(/^## .*/gm)).toEqual(['## `Cart`', '## `Price`']);
    expect(read(root, 'docs/reference/the-rest.mdx').match(/^## .*/gm)).toEqual(['## `cart`', '## `CartError`']);
    expect(existsSync(join(root, 'docs/reference/tax.mdx'))).toBe(false);
  });

  it("adds to a team's navigation, and deletes only the vanished pages that nobody wrote in", async () => {
    const start = '{"name":"Ours",  "theme":"mint","colors":{"primary":"#000000"},"navigation":{"pages":["intro"';
    const root = tempFolder({
      ...CODE,
      'docs/docs.json': `${start}]}}`,
      'docs/intro.mdx': '---\ntitle: Intro\ndescription: Ours.\n---\n',
    });
    await run(root);
    writeFiles(root, { 'docs/reference/price.mdx': `${read(root, 'docs/reference/price.mdx')}\nOur note.\n` });
    for (const path of ['src/price.ts', 'src/tax/rates.py']) rmSync(join(root, path));
    const { findings } = await run(root);
    expect(findings).toMatchObject([{ file: 'docs/reference/price.mdx', rule: 'reference-stale' }]);
    expect(read(root, 'docs/reference/price.mdx')).toContain('Our note.');
    expect(existsSync(join(root, 'docs/reference/tax.mdx'))).toBe(false);
    expect(read(root, 'docs/docs.json').startsWith(start)).toBe(true);
    expect(faultsIn(join(root, 'docs'))).toEqual([]);
  });

  it('joins a Docusaurus site that reads the docs folder beside it', async () => {
    const config = "export default { presets: [['classic', { docs: { path: '../docs' } }]] };";
    const { changed } = await run(tempFolder({ ...CODE, 'website/docusaurus.config.js': config }));
    expect(changed).toContain('docs/reference/cart.mdx');
    expect(changed.filter((path) => !path.startsWith('docs/reference/'))).toEqual([]);
  });

  it('does not publish a key that a constant holds', async () => {
    const key = ['AKIA', 'Q7RT2MXN4B', 'LP9WZK'].join('');
    const root = tempFolder({ 'keys.py': `def connect(key="${key}"):\n    pass\n` });
    await run(root);
    expect(read(root, 'docs/reference/keys.mdx')).toContain('key="REDACTED"');
  });
});

describe('a generated README', () => {
  it('has an overview, commands, API tables and coverage', async () => {
    const root = tempFolder(CODE);
    await run(root, {}, 'readme');
    const text = read(root, 'README.md');
    for (const part of [
      '# shop\n',
      'Sells things.',
      'npm install',
      '## Run',
      '| [`Price`](src/price.ts) | interface | In cents. |',
      'Doc comments cover',
    ]) {
      expect(text).toContain(part);
    }
    expect(faultsIn(root)).toEqual([]);
    expect((await run(root, {}, 'readme')).changed).toEqual([]);
  });

  it('keeps what a person wrote, and does not say it again', async () => {
    const own = '# Our shop\n\nThe best.\n\n## Installation\n\nAsk us.\n';
    const root = tempFolder({ ...CODE, 'readme.md': own });
    await run(root, {}, 'readme');
    expect(read(root, 'readme.md').startsWith(own)).toBe(true);
    expect(read(root, 'readme.md').match(/(?<=galley:begin )\w+/g)).toEqual(['run', 'develop', 'api', 'coverage']);
  });
});

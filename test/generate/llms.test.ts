import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { generate } from '../../core/generate';
import type { LlmsOptions } from '../../core/model/generators';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, tempRepository } from '../support/git';
import { DOCUSAURUS_CONFIG } from '../support/migrate';
import { isPosix } from '../support/needs';

const run = (root: string, options: LlmsOptions = {}) => generate(new Folder(root), { generator: 'llms', options });
const texts = async (root: string, options?: LlmsOptions) =>
  (await run(root, options)).files.map(({ text }) => text ?? '');
const pack = async (root: string, options?: LlmsOptions) => (await texts(root, options))[0] ?? '';
const tokens = (text: string) => encode(text, { disallowedSpecial: new Set() }).length;
const minimumOf = (root: string, options: LlmsOptions = {}) =>
  run(root, { ...options, maxTokens: 1 }).then(
    () => NaN,
    (error) => Number(/minimum is (\d+)/.exec(error.message)?.[1]),
  );

const source = (name: string) =>
  `def ${name}(size: int = 3):\n${`    print("${name} body <|endoftext|> é 日本")\n`.repeat(20)}`;
const CODE = {
  'README.md': '# Kiln\n\n```sh\nkiln\n```\n\n<!-- galley:end x -->\n',
  'kiln/fire.py': source('fire'),
  'kiln/cool.py': source('cool').replaceAll('\n', '\r\n'),
  'tests/test_fire.py': source('test_heat'),
};

describe('a pack of code', () => {
  it('drops tests first and bodies next, and keeps core files whole', async () => {
    const root = tempFolder(CODE);
    const full = await pack(root);
    expect(full).toContain('test_heat body');
    expect(await pack(root, { maxTokens: tokens(full) })).toBe(full);
    const noTests = await pack(root, { maxTokens: tokens(full) - 1 });
    expect(noTests).toBe(await pack(root, { strategy: 'no-tests' }));
    expect(noTests).not.toContain('test_heat');
    expect(noTests).toMatch(/cool body[^]*fire body/);
    const core = ['kiln/fire.py'];
    const least = await pack(root, { core, maxTokens: await minimumOf(root, { core }) });
    expect(least).toContain('fire body');
    expect(least).toContain('def cool(size: int = 3)');
    expect(least).not.toContain('cool body');
  });

  it.each([
    ['a new file', undefined],
    ["a file with a person's text", 'Read this first.\n'],
    ['a CRLF file', 'Read this first.\r\n'],
  ])('gives an exact minimum for %s, and meets every budget above it', async (_name, existing) => {
    const root = tempFolder({ ...CODE, ...(existing && { 'llms.txt': existing }) });
    const minimum = await minimumOf(root);
    const least = await pack(root, { maxTokens: minimum });
    expect(tokens(least)).toBe(minimum);
    expect(least.startsWith(existing ?? '# ')).toBe(true);
    await expect(run(root, { maxTokens: minimum - 1 })).rejects.toThrow(`minimum is ${minimum} tokens`);
    for (let maxTokens = minimum; maxTokens < minimum + 1200; maxTokens += 97)
      expect(tokens(await pack(root, { maxTokens }))).toBeLessThanOrEqual(maxTokens);
  });

  it('leaves out secrets, even when they are named', async () => {
    const token = ['ghp', 'R8d2LqZx7Vb1Nc4Mw9Ty6Ke3Hs5Jp0UaGfDi'].join('_');
    const root = tempRepository({ ...CODE, '.env': 'A=swordfish', 'a/id.pem': 'swordfish', 'b.py': `T = "${token}"` });
    commitAll(root, { 'c.py': 'C = 1' }, `Use ${token}`);
    if (isPosix) symlinkSync('.env', join(root, 'settings.txt'));
    const text = await pack(root, { include: ['**'], core: ['*'] });
    expect(text).toContain('T = "[REDACTED]"');
    expect(text).not.toMatch(/swordfish|R8d2LqZx/);
  });

  it('redacts a key that looks made up, and a private key in a string', async () => {
    const pem = ['BEGIN', 'END']
      .map((side) => `-----${side} OPENSSH PRIVATE KEY-----`)
      .join(`\\n${'q7Zp'.repeat(9)}\\n`);
    const text = await pack(tempFolder({ 'a.py': `A = "${['AKIA', 'IOSFODNN7EXAMPLE'].join('')}"\nB = "${pem}"` }));
    expect(text.match(/\[REDACTED\]/g)).toHaveLength(2);
    expect(text).not.toMatch(/IOSFODNN7|q7Zp/);
  });

  it('does not change when earlier output is committed, under any name', async () => {
    const root = tempRepository(CODE);
    const first = await pack(root);
    expect(first).toMatch(/## Tree[^]*kiln\/\n {2}cool\.py/);
    expect(first).toContain('Latest commits:');
    commitAll(root, { 'llms.txt': first });
    writeFiles(root, { 'context.md': first });
    expect(await pack(root)).toBe(first);
  });

  it('filters files, and leaves out the tree and git when asked', async () => {
    const root = tempRepository({ ...CODE, '.gitignore': 'local.py', 'kiln/local.py': 'X = 1' });
    const text = await pack(root, { include: ['kiln/'], exclude: ['cool.*'], tree: false, git: false });
    expect(text.match(/^## .*/gm)).toEqual(['## kiln/fire.py']);
    await expect(run(root, { core: ['klin'] })).rejects.toThrow('--core klin names no file');
    await expect(run(root, { include: ['*.go'] })).rejects.toThrow('no text file to pack');
  });
});

const SITE = {
  'docusaurus.config.js': DOCUSAURUS_CONFIG.replace('{}', "{ docs: { sidebarPath: './sidebars.js' } }"),
  'sidebars.js': `module.exports = { docs: ['zebra', { type: 'category', label: 'Guides', items: ['apple'] }] };`,
  'docs/zebra.mdx': `---\ndescription: Start here\n---\nimport Part from './_part.mdx';\n\n# Zebra [1]\n\n<Part />\n\nSee [it](./apple.md#a).\n`,
  'docs/_part.mdx': 'Shared words.\n',
  'docs/apple.md': '# Apple\n\n```js\nunclosed\n',
  'docs/stray.md': '# Stray\n',
  'docs/draft.md': '---\ndraft: true\n---\n# Draft\n',
};

describe('a docs site', () => {
  it('is listed in navigation order, with the text of each page', async () => {
    const [index = '', full] = await texts(tempFolder(SITE));
    expect(index).toMatch(/^# Site\n\n> /);
    expect(index.match(/^(## |- ).*/gm)).toEqual([
      expect.stringMatching(/^## docs$/i),
      '- [Zebra \\[1\\]](https://old.example/docs/zebra): Start here',
      '## Guides',
      '- [Apple](https://old.example/docs/apple)',
      '## Optional',
      '- [Stray](https://old.example/docs/stray)',
    ]);
    expect(full).toContain('/docs/zebra\n\nShared words.\n\nSee [it](https://old.example/docs/apple#a).\n\n# Apple');
    expect(full).not.toMatch(/import Part|Draft/);
  });

  it("follows a Mintlify site's navigation, also in a subfolder", async () => {
    const navigation = { groups: [{ group: 'Start', pages: ['b', 'a'] }] };
    const root = tempFolder({
      'docs/docs.json': JSON.stringify({ name: 'M', navigation }),
      'docs/a.mdx': 'A',
      'docs/b.mdx': 'B',
    });
    expect(await pack(root, { baseUrl: 'https://m.example/help' })).toContain(
      '## Start\n\n- [B](https://m.example/help/b)\n- [A](https://m.example/help/a)\n',
    );
  });

  it('keeps what a person added, and drops the links of pages that are gone', async () => {
    const root = tempFolder(SITE);
    const [index = '', full = ''] = await texts(root);
    const edited = `${index.replace('Start here', 'Mine <!-- @manual -->')}\n## More\n\n- [Chat](https://chat.example)\n`;
    writeFiles(root, { 'llms.txt': edited, 'llms-full.txt': `${full}\nA note.\n` });
    expect(await texts(root)).toEqual([edited, `${full}\nA note.\n`]);
    const fewer = await pack(root, { exclude: ['apple.md'] });
    expect(fewer).not.toMatch(/Guides|Apple/);
    expect(fewer).toMatch(/Mine[^]*Chat/);
  });

  it('does not replace hand-written links unasked', async () => {
    const root = tempFolder({ ...SITE, 'llms.txt': '# Mine\n\n## A\n\n- [B](https://old.example/b): my words\n' });
    expect((await run(root)).files[0]?.replacesForeign).toBe(true);
  });
});

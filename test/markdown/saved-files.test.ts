import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCli } from '../support/cli';
import { tempFolder } from '../support/folders';
import { DOCUSAURUS_CONFIG } from '../support/migrate';

const PAGE = '---\ntitle: Café\n---\n\n## Menu\n\n:::tip\n\nThé vert\n\n:::\n';
const OUTPUT = '---\ntitle: Café\n---\n\n## Menu\n\n<Tip>\n\nThé vert\n\n</Tip>\n';
const utf16 = Buffer.from(`\uFEFF${PAGE}`, 'utf16le');
const nested = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);
const aliases = Array.from({ length: 12 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]\n`).join('');

const READABLE = {
  plain: PAGE,
  'utf-16le': utf16,
  'utf-16be': Buffer.from(utf16).swap16(),
  bom: `\uFEFF${PAGE}`,
  mixed: PAGE.replaceAll('\n\n', '\r\n\n'),
  cr: PAGE.replaceAll('\n', '\r'),
};
const DEEP = /nested more than 200 deep/;
const REFUSED = {
  'latin-1': [Buffer.from(PAGE, 'latin1'), /Latin-1/],
  'no-mark': [utf16.subarray(2), /UTF-16 with no byte order mark/],
  'cut-short': [utf16.subarray(0, -1), /damaged UTF-16/],
  binary: [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1]), /binary/],
  yaml: ['---\ntitle: a: b\n---\n', /YAML/],
  aliases: [`---\na0: &a0 x\n${aliases}---\n`, /alias/],
  'deep-yaml': [`---\na: ${nested('[', '', ']', 50_000)}\n---\n`, DEEP],
  large: ['word '.repeat(2_200_000), /10 MB/],
  quotes: [`${'>'.repeat(500_000)} a\n`, DEEP],
  lists: [`${'- '.repeat(500_000)}a\n`, DEEP],
  indented: [Array.from({ length: 210 }, (_, at) => `${'  '.repeat(at)}- a\n`).join(''), DEEP],
  tags: [nested('<div>', 'a', '</div>', 20_000), DEEP],
  emphasis: [nested('*a ', 'b', ' a*', 20_000), DEEP],
  admonitions: [nested(':::tip\n\n', 'a\n\n', ':::\n\n', 300), DEEP],
  expression: [`{${nested('(', '1', ')', 50_000)}}\n`, DEEP],
  braces: [nested('{', '', '}', 100_000), DEEP],
  prop: [`<a b={${nested('[', '', ']', 50_000)}} />\n`, DEEP],
  export: [`export const a = ${'!'.repeat(50_000)}1\n`, DEEP],
};
const pages = { ...READABLE, ...Object.fromEntries(Object.entries(REFUSED).map(([name, [file]]) => [name, file])) };
const files = Object.fromEntries(Object.entries(pages).map(([name, file]) => [`docs/${name}.mdx`, file]));

function underMemoryCap(cwd, ...args) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 1e8 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=300', builtCli, ...args],
    options,
  );
  expect(status, stderr).toBe(1);
  const { findings } = JSON.parse(stdout);
  return (name) =>
    findings
      .filter(({ file, severity }) => file.startsWith(`docs/${name}.`) && severity === 'error')
      .map(({ message }) => message)
      .join('\n');
}

test('migrate gives the clean result or names the cause, and goes on to the other pages', () => {
  const root = tempFolder({ 'docusaurus.config.js': DOCUSAURUS_CONFIG, ...files });
  const errorsOf = underMemoryCap(root, 'migrate', '--all', '--json');
  for (const [name, [, cause]] of Object.entries(REFUSED)) expect.soft(errorsOf(name), name).toMatch(cause);
  for (const name of Object.keys(READABLE)) {
    expect.soft(errorsOf(name), name).toBe('');
    const written = readFileSync(join(root, `mintlify/docs/${name}.mdx`), 'utf8');
    expect.soft(written.replace('\uFEFF', '').replaceAll('\r\n', '\n'), name).toBe(OUTPUT);
  }
}, 120_000);

test.each([
  ['Docusaurus', { 'docusaurus.config.js': DOCUSAURUS_CONFIG }],
  ['Mintlify', { 'docs.json': '{"name":"T","navigation":{"pages":[]}}' }],
])(
  'check names the cause on %s',
  (platform, config) => {
    const errorsOf = underMemoryCap(tempFolder({ ...config, ...files }), 'check', '--format', 'json');
    // Only a migration pairs admonitions.
    const refused = Object.entries(REFUSED).filter(([name]) => name !== 'admonitions');
    for (const [name, [, cause]] of refused) expect.soft(errorsOf(name), name).toMatch(cause);
    if (platform === 'Docusaurus') for (const name of Object.keys(READABLE)) expect.soft(errorsOf(name), name).toBe('');
  },
  120_000,
);

import { expect, test } from 'vitest';
import { chooseTarget, findSource } from '../../core/platforms/registry';
import { proveContent } from '../../core/proof/content';

const block = (type: string, data: object) => `[block:${type}]\n${JSON.stringify(data, null, 2)}\n[/block]\n`;
const losses = (source: string, output: string) =>
  proveContent({
    source,
    output,
    removes: [],
    sourcePath: 'a.md',
    targetPath: 'a.mdx',
    sourceFormat: 'md',
    sourceProof: findSource('readme').proof,
    targetProof: chooseTarget('mintlify').proof,
  });

test.each([
  [
    'a line of code',
    block('code', { codes: [{ code: 'a("x");\n  b();', language: 'js' }] }),
    '```js\na("x");\n  b();\n```',
    '  b();\n',
  ],
  ["a tab's name", block('code', { codes: [{ code: 'a', name: 'Client' }] }), '```js title="Client"\na\n```', 'Client'],
  [
    "a callout's body",
    block('callout', { type: 'info', title: 'Hi', body: 'One\ntwo' }),
    '<Info>\nHi One two\n</Info>',
    'two',
  ],
  [
    'a cell',
    block('parameters', { data: { 'h-0': 'Key', '0-0': 'Value' }, cols: 1 }),
    '| Key |\n| - |\n| Value |',
    'Value',
  ],
  [
    'an image',
    block('image', { images: [{ image: ['https://a.example/b.png', 'b', 1] }] }),
    '![](https://a.example/b.png)',
    'b.png',
  ],
  [
    'an embed',
    block('embed', { url: 'https://a.example/v', html: '<p>Player</p>' }),
    '<Card href="https://a.example/v" />',
    '/v',
  ],
  ['HTML', '<HTMLBlock>{`\n<p class="x">Some words</p>\n`}</HTMLBlock>', '<p>Some words</p>', 'words'],
  ['a glossary term', 'A <<glossary:node>>', 'A node', 'node'],
  ['an excerpt', '---\nexcerpt: In short\n---\n', '---\ndescription: In short\n---\n', 'short'],
])('finds the loss of %s, and no other', (_name, source, output, planted) => {
  expect(losses(source, output)).toEqual([]);
  expect(losses(source, output.replace(planted, ''))).toHaveLength(1);
});

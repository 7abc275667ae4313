import { expect, test } from 'vitest';
import { parseMdx, walk } from '../../core/markdown/parse';
import { compileAsMintlify, DOCUSAURUS_CONFIG, migrateFiles } from '../support/migrate';

const PAGES = [
  ['Use `$` and then $x_{a b}$ here', ['$', 'x_{a b}']],
  ['Use `${a}`\nand $x_{a$ here, {1}', ['${a}', 'x_{a', '1']],
  ['| a | b |\n| - | - |\n| $5 | $x_{a b}$ |', ['x_{a b}']],
  ['[A](/$) and $x_{a b}$', ['x_{a b}']],
  ['Use `$a` {"<"} and `$b`', ['$a', '"<"', '$b']],
];

test.each(PAGES)('code and math are told apart in %j', (text, expected) => {
  compileAsMintlify(text);
  const values = [];
  walk(parseMdx(text, { math: true }), (node) => {
    if (node.type !== 'text' && 'value' in node) values.push(node.value);
  });
  expect(values).toEqual(expected);
});

test('a real fault further down is the one reported', () => {
  const text = `${PAGES[0][0]}\n\n{a b}`;
  expect(() => parseMdx(text, { math: true })).toThrow(expect.objectContaining({ offset: text.length - 2 }));
});

test('a migration leaves that math as it is', () => {
  const page = `---\ntitle: A\n---\n\n${PAGES[0][0]}, <b>too</b>.\n`;
  const config = DOCUSAURUS_CONFIG.replace('{}', "{ docs: { remarkPlugins: [require('remark-math')] } }");
  expect(migrateFiles({ 'docusaurus.config.js': config, 'docs/a.mdx': page }).outputs['docs/a.mdx']).toBe(page);
});

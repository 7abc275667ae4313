import { evaluateSync } from '@mdx-js/mdx';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { markdownToHtml } from 'satteri';
import { expect, test } from 'vitest';
import { migrateFiles } from '../support/migrate';

const SEED = 20261223;
const PAGES = 200;

const INLINES = [
  ...['word', '{name}', '{{ a.b }}', '{', '}', 'a < b', '1 <2', '<=', '->', 'a & b', '&lt;b&gt;', '$5', '&#x20;'],
  ...['`{x} <y>`', '**bold {x}**', '_it_', '[link](https://a.example/{id})', '<https://a.example/x>', 'snake_case'],
  ...[
    '<br>',
    '<BR/>',
    '<img src="https://a.example/a.png" width=9 alt="a > b">',
    '<!-- note -->',
    '<kbd>Ctrl</kbd>',
    '\\{',
  ],
  ...['<span class="a" style="color: red; font-size: 2em">red</span>', '<code>{a}</code>', '<b>never closed', '</i>'],
  ...['<a href="https://a.example" onclick="go()">go</a>', '<sup>2</sup>', '<x-y>custom</x-y>', '<u>under</u>'],
];
const run = fc.array(fc.constantFrom(...INLINES), { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
const sentence = run.map((words) => `Some ${words}`);
const cell = fc
  .array(fc.constantFrom('x', '*a*', '`b', '__c__', '{d}', '<br>', '<code>e_*</code>', 'f\\', '~g~', '1 < 2', '$1'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((words) => words.join(' '));

const leaf = fc.oneof(
  sentence,
  sentence.map((text) => `## ${text}`),
  fc.tuple(sentence, sentence).map(([a, b]) => `${a}\n${b}`),
  fc.tuple(run, run).map(([a, b]) => `| A | B |\n| - | - |\n| ${a} | ${b} |`),
  fc.tuple(cell, cell).map(([a, b]) => `<table><tr><td>${a}</td><td><p>${b}</p></td></tr></table>`),
  fc.tuple(cell, cell).map(([a, b]) => `<table>\n  <tr>\n    <td colspan=2>${a}\n      ${b}</td>\n  </tr>\n</table>`),
  fc.tuple(cell, cell).map(([a, b]) => `<ul>\n<li>${a}\n<li>${b}\n</ul>`),
  fc.tuple(cell, cell).map(([a, b]) => `<p align="center">${a}\n- ${b}\n</p>`),
  fc.constantFrom(
    'Code:\n\n    indented {x} <y>\n\n    more',
    '```js\nconst a = <b>{c}</b>;\n```',
    '<pre><code>a {\n\n  *b* &lt;c> `d\n}\n</code></pre>',
    'import this is prose',
    'export const a = 1',
    '<!--\nlong\n\ncomment -->',
    '<hr>',
    '<div class="box">text\nmore</div>',
    '<center>mid</center>',
    '<dl>\n<dt>Term<dd>Meaning\n</dl>',
  ),
);
const prefixed = (text: string, first: string, rest: string) => first + text.replaceAll('\n', `\n${rest}`);
const block = fc.oneof(
  leaf,
  leaf.map((text) => prefixed(text, '- ', '  ')),
  leaf.map((text) => prefixed(`Item\n\n${text}`, '1. ', '   ')),
  leaf.map((text) => prefixed(text, '> ', '> ')),
  leaf.map((text) => `<div>\n\n${text}\n\n</div>`),
);
const body = fc.array(block, { minLength: 1, maxLength: 3 }).map((blocks) => `${blocks.join('\n\n')}\n`);

function lettersIn(html: string) {
  let text = '';
  new Parser({ ontext: (piece) => void (text += piece) }).end(html);
  return text.replace(/\s/g, '');
}

function render(mdx: string) {
  const { default: Page } = evaluateSync(mdx, {
    ...runtime,
    remarkPlugins: [remarkGfm, remarkFrontmatter, remarkMath],
  });
  return renderToStaticMarkup(createElement(Page));
}

test('CommonMark with raw HTML comes out compiling, and reads the same', async () => {
  const bodies = fc.sample(body, { seed: SEED, numRuns: PAGES });
  const files = Object.fromEntries(bodies.map((text, index) => [`p${index}.md`, `# Page\n\n${text}`]));
  const { outputs } = migrateFiles({ ...files, 'README.md': '# Home\n', '.gitbook.yaml': 'root: ./\n' });
  const faults = [];
  for (const [index, text] of bodies.entries()) {
    const output = (outputs[`p${index}.mdx`] ?? outputs[`p${index}.md`]).replace(/ \{#[^}]+\}$/gm, '');
    const wanted = lettersIn((await markdownToHtml(text, { features: { gfm: true, math: false } })).html);
    let shown;
    try {
      shown = lettersIn(render(output));
    } catch (error) {
      shown = String(error);
    }
    if (shown !== wanted) faults.push({ text, output, wanted, shown });
  }
  expect(faults.sort((a, b) => a.text.length - b.text.length).slice(0, 10)).toEqual([]);
}, 60_000);

import fc from 'fast-check';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { Prose } from '../../core/generate/reference/prose';

const parser = unified().use(remarkParse).use(remarkMdx).use(remarkGfm).use(remarkMath);

/** What a reader sees. An expression, an import or math would not be shown as it was written. */
function shown(node) {
  if (/Expression|Esm|math/i.test(node.type)) throw new Error(`${node.type}: ${node.value}`);
  return node.value ?? node.children?.map(shown).join('') ?? '';
}
const cellOf = (text) => parser.parse(`| a | b |\n| - | - |\n| ${text} | end |`).children[0].children[1].children;

describe('a doc comment', () => {
  it.each([
    'Returns {name: value} for List<T> when a < b && c > d.',
    'Costs $5 or $10, in a | b, with one ` tick.',
    'import this, then export that',
    'Calls __init__ with *args and **kwargs; a*b*c is ~5~.',
    'Matches C:\\*.txt, \\. and &amp; <!-- here --> </div> {/* there */}',
    'See <https://example.com/a> or [1].',
    '[key]: value',
  ])('reads the same in a page and in a table: %s', (text) => {
    expect(shown(parser.parse(new Prose(text, 'python').blocks()))).toBe(text);
    expect(cellOf(new Prose(text, 'python').cell()).map(shown)).toEqual([text, 'end']);
  });

  it('keeps code in a table', () => {
    expect(cellOf(new Prose('`a | b`, `x\\|y` or ``c`d``', 'go').cell()).map(shown)).toEqual([
      'a | b, x\\|y or c`d',
      'end',
    ]);
  });

  it.each([
    [
      'python',
      'Use :class:`~pkg.Page`::\n\n    f({1})\n\n>>> 1 < 2\nTrue',
      'Use [`Page`](#page):\n\n```python\nf({1})\n```\n\n```python\n>>> 1 < 2\nTrue\n```',
    ],
    [
      'rust',
      'A [`Page`].\n\n# Examples\n\n```\n# use a;\nf();\n```',
      'A [`Page`](#page).\n\n**Examples**\n\n```rust\nf();\n```',
    ],
    ['rust', '[it](struct.Page.html), [that](#method.gone)', '[it](#page), that'],
    ['javascript', 'A {@link Page} of {@code Map<K, V>}.', 'A [`Page`](#page) of `Map<K, V>`.'],
    [
      'typescript',
      '{@link Page | the page}, [notes](./notes.md), --force',
      '[the page](#page), notes (`./notes.md`), `--force`',
    ],
  ])("is read by its language's rules: %s", (language, doc, expected) => {
    expect(new Prose(doc, language, (name) => (name === 'Page' ? '#page' : undefined)).blocks()).toBe(expected);
  });

  it('always compiles, and keeps its words', () => {
    const marks = [
      ...'{}<>$|`*_~[]()\\&#!:-',
      ' ',
      ' ',
      '\n',
      '\n\n',
      '\n    ',
      '```',
      '**',
      '1. ',
      '- ',
      'import ',
      'word',
      'https://a.b/',
      '<a>',
    ];
    const docs = fc.array(fc.constantFrom(...marks), { maxLength: 14, size: 'max' }).map((parts) => parts.join(''));
    const property = fc.property(docs, (doc) => {
      const prose = new Prose(doc, 'typescript');
      const page = prose.blocks();
      shown(parser.parse(page));
      expect(page.includes('word')).toBe(doc.includes('word'));
      expect(cellOf(prose.cell()).map(shown).slice(1)).toEqual(['end']);
    });
    fc.assert(property, { seed: 8, numRuns: 400 });
  });
});

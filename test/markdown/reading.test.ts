import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from 'yaml';
import { STRICT_MDX } from '../../core/markdown/dialect';
import { readDocument } from '../../core/markdown/document';
import { readFrontmatter, yamlString } from '../../core/markdown/frontmatter';
import { propName, svgAttribute } from '../../core/markdown/jsx-props';
import { rangeOf, walk } from '../../core/markdown/parse';
import { readPlainEntries } from '../../core/markdown/plain-yaml';
import { GITBOOK } from '../../core/platforms/gitbook/dialect';
import { strictParse } from '../../core/rules/strict-parse';

test.each(['https://a.example/x', 'www.a.example', 'https://a.example/x_(y)', 'https://a.example/$x'])(
  'the bare URL %s ends at a closing tag',
  (url) => {
    const { tags, texts, links } = readDocument(`<b>See ${url}</b>\`a<i>\` and [more](/more)`, STRICT_MDX);
    expect(tags.map(({ name }) => name)).toEqual(['b', 'b']);
    expect(texts.map(({ value }) => value)).toEqual([`See ${url}`, ' and ', 'more']);
    expect(links.map((link) => link.url)).toEqual(['/more']);
  },
);

test('the quick reader of frontmatter agrees with the YAML library', () => {
  const pieces = [
    'a',
    'é',
    'b c',
    ' ',
    ':',
    ': ',
    '#',
    ' #',
    '"',
    "'",
    '7',
    '/',
    'true',
    'null',
    '-',
    '\t',
    '[',
    '[a',
    'b]',
    '[a, "b"]',
    '>-',
    '>-\n  a',
    ',',
    '\\',
  ];
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''));
  const head = fc.constantFrom('a: ', 'b: ', '"og:title": ', 'c:', 'tags:\n  - ', 'tags:\n- ', '  - ', '- ', '  ');
  const line = fc.tuple(head, value, fc.constantFrom('\n', '\r\n')).map((parts) => parts.join(''));
  let read = 0;
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
      const text = lines.join('');
      const quick = readPlainEntries(text, { start: 0, end: text.length });
      if (!quick) return;
      read++;
      const yaml = parseDocument(text);
      expect([yaml.errors, quick.data]).toEqual([[], yaml.toJS()]);
      const ranges = yaml.contents.items.map((pair) => [pair.key, pair.value].map(({ range }) => range.slice(0, 2)));
      expect(quick.entries.map((entry) => [entry.key, entry.value].map(({ start, end }) => [start, end]))).toEqual(
        ranges,
      );
    }),
    { seed: 1, numRuns: 10_000 },
  );
  expect(read).toBeGreaterThan(200);
});

test('a string that is written as YAML reads back as that string, in either version', () => {
  const pieces = fc.constantFrom(..."aeEyYnN15 ,./()'-_:#", 'yes', 'Null', 'off', 'x');
  const property = fc.property(fc.string({ unit: pieces, maxLength: 4 }), (value) => {
    for (const version of ['1.1', '1.2'])
      expect(parseDocument(`a: ${yamlString(value)}`, { version }).toJS().a).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('an export is whole although its template holds an import, and broken when it never ends', () => {
  const start = 'export const a = () => {\n  const b = `x;\n\nimport c from "c";\n\nexport const d = 1;';
  expect(strictParse(start + '`;\n};\n', {}).fault).toBeUndefined();
  expect(strictParse(`Text\n\n${start}\n`, {}).fault).toMatchObject({ offset: 6 });
});

test('a repeated key is an error, at any depth', () => {
  expect(readFrontmatter('---\na:\n  b: 1\n  b: 2\n---\n').error).toEqual({
    offset: 16,
    message: 'Map keys must be unique',
  });
});

test('a page crowded with tags is read as one with few', () => {
  const part =
    'A <b>*bold* \\* &amp;</b>{x} <https://a.example>\n<br />\n\n| a<br />b |\n| - |\n| <i>c</i> |\n\n> d<br />\n> e\n\n';
  const outline = (text) => {
    const nodes = [];
    walk(readDocument(text, STRICT_MDX).tree, (node, parent) => {
      if (parent && rangeOf(node).start < part.length)
        nodes.push([node.type, rangeOf(node), node.type === 'text' && node.value]);
    });
    return nodes;
  };
  expect(outline(part.repeat(100))).toEqual(outline(part));
});

test.each(['{% code', '<table>\n<td'])('an unclosed %j with many quoted values is text', (opener) => {
  const { markers, tags } = readDocument(`${opener}${' a="b"'.repeat(200)}\n`, GITBOOK);
  expect([...markers, ...tags.filter(({ name }) => name === 'td')]).toEqual([]);
});

test.each(['Press <\n\n', '- Press <\n', '<\n> Quote\n\n'])(
  'any number of paragraphs may end in a <, as in %j',
  (part) => {
    expect(readDocument(part.repeat(30), STRICT_MDX).strays).toHaveLength(30);
  },
);

test('an attribute may be called constructor', () => {
  expect([propName('constructor'), svgAttribute('constructor')]).toEqual(['constructor', 'constructor']);
});

import { expect, test } from 'vitest';
import { ParseError, parseMdx } from '../../core/markdown/parse';
import { targetChecker } from '../../core/platforms/checkers';
import { memoryFiles } from '../../core/qa';

// Each doubles the native parser's work, so a fault here shows as a run that never ends.
const UNCLOSED = 'One<br>\n\n'.repeat(60);

function faultOf(text) {
  try {
    parseMdx(text);
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    return error.offset;
  }
}

test.each(['{ok && <Tip>\n\n', '{<A>}\n\n', '<A b={', '<A {...', '{"}"<A>', '{/*}*/<>', '{x = /}/ <A>'])(
  'many of %j are refused',
  (piece) => expect(faultOf(piece.repeat(60))).toBeDefined(),
);

test('a stray brace above many unclosed tags is reported on its line', () => {
  const text = `---\ntitle: T\n---\n\nIt opens with { and\n\n${UNCLOSED}`;
  const findings = targetChecker(memoryFiles({ 'a.mdx': text })).checkText('a.mdx', text);
  expect(findings).toContainEqual(expect.objectContaining({ line: 5, severity: 'error' }));
});

test('the same brace is harmless in code, in a string, in a bare URL and after a backslash', () => {
  const generics = `\`\`\`java\nclass A {\n${'  List<String> names;\n'.repeat(60)}}\n\`\`\``;
  const above = ['`{`', '{"{"}', 'https://example.com/{id', '\\{', '{text.replace(/<br>/g, "")}'];
  const tree = parseMdx([...above, generics].join('\n\n'));
  expect(tree.children.at(-1)).toMatchObject({ type: 'code', value: expect.stringContaining('class A {') });
});

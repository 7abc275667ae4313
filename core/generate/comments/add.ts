// A comment for a function that has none.
import type { Node } from 'web-tree-sitter';
import type { CodeSymbol } from '../../code/types';
import type { Edit } from '../../model/change';
import { lineEnd, lineStart } from '../../model/lines';
import { commentLines, continued, STYLES } from './styles';

const ATTRIBUTE = /^(attribute_item|decorator)$/;
// These speak of the line under them, so nothing may come between.
const DIRECTIVE =
  /^\s*\/[/*]\s*(eslint-disable-next|@ts-|prettier-ignore|biome-ignore|istanbul|c8 |NOLINTNEXT|swiftlint:|go:)/;

function docstring(text: string, node: Node, lines: string[]): Edit | undefined {
  const definition = node.childForFieldName('definition') ?? node;
  const colon = definition.children.find(({ type }) => type === ':');
  const first = definition.childForFieldName('body')?.namedChildren.find(({ type }) => type !== 'comment');
  const indent = first && text.slice(lineStart(text, first.startIndex), first.startIndex);
  if (!colon || !indent || indent.trim()) return undefined;
  const [summary, ...rest] = lines;
  const whole = rest.length > 0 ? [`"""${summary}`, ...rest, '"""'] : [`"""${summary}"""`];
  const at = lineEnd(text, colon.endIndex);
  return { start: at, end: at, text: continued(whole, indent) };
}

function above(text: string, node: Node, lines: string[], mark: string): Edit | undefined {
  let first = node;
  while (first.previousNamedSibling && ATTRIBUTE.test(first.previousNamedSibling.type))
    first = first.previousNamedSibling;
  let at = lineStart(text, first.startIndex);
  const indent = /^([ \t]*)[\w ]*$/.exec(text.slice(at, first.startIndex))?.[1];
  if (indent === undefined) return undefined;
  while (at > 1 && DIRECTIVE.test(text.slice(lineStart(text, at - 2), at))) at = lineStart(text, at - 2);
  const block = lines.length > 1 ? ['/**', ...lines.map((line) => ` * ${line}`), ' */'] : [`/** ${lines[0]} */`];
  const whole = mark === 'block' ? block : lines.map((line) => `${mark} ${line}`);
  return { start: at, end: at, text: `${continued(whole, indent).slice(1)}\n` };
}

/** Undefined where the declaration shares its line with other code, which would have to move. */
export function addComment(text: string, root: Node, symbol: CodeSymbol): Edit | undefined {
  const node = root.namedDescendantForIndex(symbol.range.start, symbol.range.end);
  if (!node) return undefined;
  const { mark } = STYLES[symbol.language];
  return mark === '"""' ? docstring(text, node, commentLines(symbol)) : above(text, node, commentLines(symbol), mark);
}

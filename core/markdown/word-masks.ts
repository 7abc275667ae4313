// The parser reads a whole paragraph or table again for each expression in it. On a page with a great many inline
// tokens, they are therefore masked as plain text, and cut out of the tree's text nodes afterwards.
import type { Text } from 'mdast';
import { rangeOf, walk, type Nodes, type Root } from './parse';

const CROWD = 200;
const [FIRST, REST] = ['\u2E28', '\u2E29'];
const WORD_MASK = /(\u2E28\u2E29*)/;

export const isCrowded = (text: string, tokenCount: number): boolean =>
  tokenCount > CROWD && !text.includes(FIRST) && !text.includes(REST);

/** Punctuation, as braces are, so that emphasis beside it opens and closes alike. */
export const wordMask = (length: number): string => FIRST.padEnd(length, REST);

/** Leaves the tree as it would be had each been an empty expression. */
export function cutOutWordMasks(tree: Root, masked: string, text: string): Root {
  if (!masked.includes(FIRST) || text.includes(FIRST)) return tree;
  walk(tree, (node) => {
    if (node.type === 'image' && node.alt) node.alt = node.alt.split(WORD_MASK).filter(isWords).join('');
    if (!('children' in node)) return;
    const parent: { children: Nodes[] } = node;
    parent.children = parent.children.flatMap((child) => (child.type === 'text' ? cut(child, masked) : child));
  });
  return tree;
}

const isWords = (piece: string): boolean => !piece.startsWith(FIRST);

function cut(node: Text, masked: string): Nodes[] {
  if (!node.value.includes(FIRST)) return [node];
  const pieces = node.value.split(WORD_MASK);
  const whole = rangeOf(node);
  const { line = 1, column = 1 } = node.position?.start ?? {};
  let start = whole.start;
  return pieces.flatMap((value, index): Nodes[] => {
    if (value === '') return [];
    const from = start;
    if (!isWords(value)) start = masked.indexOf(FIRST, start) + value.length;
    else start = index === pieces.length - 1 ? whole.end : masked.indexOf(FIRST, start);
    const position = { start: { line, column, offset: from }, end: { line, column, offset: start } };
    return [isWords(value) ? { type: 'text', value, position } : { type: 'mdxTextExpression', value: '', position }];
  });
}

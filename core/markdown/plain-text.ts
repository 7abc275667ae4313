import type { Range } from '../model/change';
import { firstEndingAfter, tokensWithin, type Document } from './document';
import { literalValue } from './javascript';
import { rangeOf, type Nodes } from './parse';

/** The nodes that lie within a range, outermost first and in text order. */
export function nodesWithin(document: Document, range: Range): Nodes[] {
  const found: Nodes[] = [];
  const visit = (parent: Nodes): void => {
    const children: Nodes[] = 'children' in parent ? parent.children : [];
    for (let index = firstEndingAfter(children, range.start, rangeOf); index < children.length; index++) {
      const child = children[index] as Nodes;
      const { start, end } = rangeOf(child);
      if (start >= range.end) return;
      if (start >= range.start && end <= range.end) found.push(child);
      visit(child);
    }
  };
  visit(document.tree);
  return found;
}

interface TextOptions {
  /** An image counts as its alt text and an expression as its code, as when a tool reads a heading from the tree. */
  asParsed?: boolean;
  /** Applied to prose, but not to code or to a bare URL. */
  mapProse?(text: string): string;
}

/** The words in a range, without their markup. Spaces are kept as written. */
export function rawTextOf(document: Document, range: Range, { asParsed = false, mapProse }: TextOptions = {}): string {
  const pieces: { start: number; text: string }[] = [];
  for (const node of nodesWithin(document, range)) {
    const text = ownText(node, asParsed);
    if (text === '') continue;
    const isProse = mapProse && node.type === 'text' && !/^(https?:\/\/|www\.)\S+$/.test(text);
    pieces.push({ start: rangeOf(node).start, text: isProse ? mapProse(text) : text });
  }
  const fromNodes = pieces.length;
  for (const { start, end } of tokensWithin(document.autolinks, range)) {
    pieces.push({ start, text: document.text.slice(start + 1, end - 1) });
  }
  for (const { start, end, node } of tokensWithin(document.expressions, range)) {
    const value = asParsed ? document.text.slice(start + 1, end - 1) : literalValue(node);
    if (typeof value === 'string' || typeof value === 'number') pieces.push({ start, text: String(value) });
  }
  if (pieces.length > fromNodes) pieces.sort((a, b) => a.start - b.start);
  return pieces.reduce((words, { text }) => words + text, '');
}

/** The words in a range as one line. */
export function plainTextOf(document: Document, range: Range): string {
  return rawTextOf(document, range).replace(/\s+/g, ' ').trim();
}

function ownText(node: Nodes, altText: boolean): string {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath') return node.value;
  if (node.type === 'image' && altText) return node.alt ?? '';
  return node.type === 'paragraph' || node.type === 'break' ? '\n' : '';
}

/** The text and inline code below a node of a compiled tree. `mapProse` changes only the text. */
export function wordsUnder(node: Nodes, mapProse?: (text: string) => string): string {
  if (node.type === 'text') return mapProse ? mapProse(node.value) : node.value;
  if (node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map((child) => wordsUnder(child, mapProse)).join('') : '';
}

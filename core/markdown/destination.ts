import type { Definition, Image, Link } from 'mdast';
import type { Range } from '../model/change';
import { rangeOf } from './parse';

/** Where a link, image or definition's address is written, with any angle brackets. A bare URL has none. */
export function destinationOf(text: string, node: Link | Image | Definition): Range | undefined {
  const { start: nodeStart, end: nodeEnd } = rangeOf(node);
  const labelEnd = findLabelEnd(text, node, nodeStart, nodeEnd);
  if (labelEnd < 0) return undefined;

  let start = labelEnd + 2;
  while (start < nodeEnd && /\s/.test(text.charAt(start))) start++;
  if (text[start] === '<') return { start, end: Math.min(text.indexOf('>', start) + 1 || nodeEnd, nodeEnd) };
  let end = start;
  for (let depth = 0; end < nodeEnd; end++) {
    const character = text[end];
    if (character === ' ' || character === '\t' || character === '\r' || character === '\n') break;
    if (character === '\\') end++;
    else if (character === '(') depth++;
    else if (character === ')' && --depth < 0) break;
  }
  return { start, end };
}

function findLabelEnd(text: string, node: Link | Image | Definition, start: number, end: number): number {
  const within = (found: number): number => (found < 0 ? -1 : start + found);
  const raw = text.slice(start, end);
  if (node.type === 'definition') return within(raw.indexOf(']:'));
  if (node.type === 'link') {
    const last = node.children.at(-1);
    return raw.startsWith('[') ? within(raw.indexOf('](', last ? rangeOf(last).end - start : 0)) : -1;
  }
  for (let at = 1, depth = 0; at < raw.length; at++) {
    if (raw[at] === '\\') at++;
    else if (raw[at] === '[') depth++;
    else if (raw[at] === ']' && --depth <= 0 && raw[at + 1] === '(') return within(at);
  }
  return within(raw.lastIndexOf(']('));
}

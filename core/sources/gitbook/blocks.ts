import { decodeHTMLStrict } from 'entities';
import type { Document } from '../../markdown/document';
import type { Range } from '../../model/change';

/** `{% name key="value" %}`, and what it holds up to `{% endname %}`. */
export interface Block {
  name: string;
  attributes: Partial<Record<string, string>>;
  /** A value with no key, as an include has. */
  argument?: string;
  open: Range;
  close?: Range;
  /** Empty without a closer. */
  content: Range;
  children: Block[];
}

const NAME = /^\{%-?\s*([@\w][\w./-]*)/;
const ATTRIBUTE = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\[^])*)"|'([^']*)')|([\w-]+)=([^\s%"']+)/g;

export function readBlockTag(written: string): Pick<Block, 'name' | 'attributes' | 'argument'> {
  const tag: ReturnType<typeof readBlockTag> = { name: NAME.exec(written)?.[1] ?? '', attributes: {} };
  for (const [, key, double, single, bareKey, bare] of written.matchAll(ATTRIBUTE)) {
    const value = decodeHTMLStrict((double ?? single ?? bare ?? '').replace(/\\([^\w\s]|_)/g, '$1'));
    const name = key ?? bareKey;
    if (name) tag.attributes[name] ??= value;
    else tag.argument ??= value;
  }
  return tag;
}

/** In text order. A closer that closes nothing is a block of its own, whose name starts with `end`. */
export function readBlocks({ text, markers }: Document): Block[] {
  const blocks: Block[] = [];
  const stack: Block[] = [];
  for (const open of markers.filter(({ kind }) => kind === 'tag')) {
    const tag = readBlockTag(text.slice(open.start, open.end));
    const depth = tag.name.startsWith('end') ? stack.findLastIndex(({ name }) => `end${name}` === tag.name) : -1;
    const [closed, ...inside] = depth < 0 ? [] : stack.splice(depth);
    if (closed) {
      closed.close = open;
      closed.content.end = open.start;
      closed.children.push(...inside.flatMap((each) => each.children));
      continue;
    }
    const block: Block = { ...tag, open, content: { start: open.end, end: open.end }, children: [] };
    stack.at(-1)?.children.push(block);
    blocks.push(block);
    stack.push(block);
  }
  return blocks;
}

export const wholeOf = ({ open, close }: Block): Range => ({ start: open.start, end: (close ?? open).end });

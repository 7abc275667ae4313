import { decodeHTMLStrict } from 'entities';
import type { Document } from '../../markdown/document';
import { endOfWordsBefore } from '../../markdown/elements';
import { MAX_NESTING } from '../../markdown/limits';
import { refuseDepthAt } from '../../markdown/parse';
import type { Range, Risk } from '../../model/change';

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
  parent?: Block;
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

/** Each kind of group, and the parts that it holds. */
const PARTS = new Map([
  ['tabs', 'tab'],
  ['stepper', 'step'],
  ['columns', 'column'],
]);

/** In text order. A closer that closes nothing is a block of its own, whose name starts with `end`. */
export function readBlocks({ text, markers }: Document): Block[] {
  const blocks: Block[] = [];
  const stack: Block[] = [];

  /** Ends the blocks that are open from this depth inwards. A group and its last part may end with no closer. */
  const leaveOpen = (depth: number, offset: number): void => {
    const end = endOfWordsBefore(text, offset);
    const ended = new Set<string>();
    for (const block of stack.splice(depth).reverse()) {
      const { parent } = block;
      const role = PARTS.has(block.name) ? 'group' : PARTS.get(parent?.name ?? '') === block.name && 'part';
      if (role && !ended.has(role) && !ended.has('group')) {
        ended.add(role);
        block.close = { start: end, end };
        block.content.end = end;
      } else parent?.children.push(...block.children.splice(0));
    }
  };

  for (const open of markers.filter(({ kind }) => kind === 'tag')) {
    const tag = readBlockTag(text.slice(open.start, open.end));
    const depth = tag.name.startsWith('end') ? stack.findLastIndex(({ name }) => `end${name}` === tag.name) : -1;
    if (depth >= 0) {
      leaveOpen(depth + 1, open.start);
      const closed = stack.pop() as Block;
      closed.close = open;
      closed.content.end = open.start;
      continue;
    }
    // No block holds its own kind directly.
    if (stack.at(-1)?.name === tag.name && !/^(if|hint)$/.test(tag.name)) leaveOpen(stack.length - 1, open.start);
    const content = { start: open.end, end: open.end };
    const block: Block = { ...tag, open, content, parent: stack.at(-1), children: [] };
    block.parent?.children.push(block);
    blocks.push(block);
    if (stack.push(block) > MAX_NESTING) refuseDepthAt(open.start);
  }
  leaveOpen(0, text.length);
  return blocks;
}

/** Where a block or one of its parts was never closed, its end is a guess. */
export const riskOf = (block: Block): Risk =>
  [block, ...block.children].some(({ close }) => close && close.start === close.end) ? 'review' : 'safe';

export const wholeOf = ({ open, close }: Block): Range => ({ start: open.start, end: (close ?? open).end });

import type { Range, Risk } from '../model/change';
import { NOWHERE, type HtmlElement } from './tree';

/**
 * A node of a page once the rules have read it: plain HTML, or `#text`, `#group` (blocks in no tag), `#component`,
 * `#inline` (a component within text), `#written` (a finished block), `#mdx` (finished text), `#anchor` or `#gone`.
 */
export interface Part extends Range {
  name: string;
  attributes: HtmlElement['attributes'];
  children: Part[];
  /** The text of `#text`, `#written`, `#mdx` and `#gone`, the id of `#anchor`, the opening tag of `#component`. */
  value: string;
  closer?: string;
  isBlock: boolean;
  /** The rule that read it, where that is not plain HTML's. */
  rule?: string;
  risk?: Risk;
  marker?: string;
  removes?: Range[];
  /** The statement that it needs at the top of the page. */
  imports?: { name: string; path: string; isDefault: boolean };
}

export function part(name: string, fields: Partial<Part> = {}): Part {
  return { name, attributes: {}, children: [], value: '', isBlock: false, ...NOWHERE, ...fields };
}

export const textPart = (value: string): Part => part('#text', { value });

/** A part and all within it, in text order. */
export function allParts(top: Part, found: Part[] = []): Part[] {
  found.push(top);
  for (const child of top.children) allParts(child, found);
  return found;
}

export function plainWords({ name, value, children }: Part): string {
  if (name === '#text') return value;
  return name === 'br' ? ' ' : children.map(plainWords).join('');
}

export const isSpace = ({ name, value }: Part): boolean => name === '#text' && value.trim() === '';

/** Whether a container is worth a change of its own. */
export const standsApart = ({ name, marker, risk }: Part): boolean =>
  name === '#component' || (name === '#group' && (marker !== undefined || risk === 'review'));

/** The blocks among some parts. Plain groups are opened, and each run of inline parts becomes a paragraph. */
export function blocksOf(parts: readonly Part[], blocks: Part[] = []): Part[] {
  let run: Part[] = [];
  const endRun = (): void => {
    const placed = run.filter((each) => each.start >= 0 && !isSpace(each));
    const range = { start: placed[0]?.start ?? -1, end: placed.at(-1)?.end ?? -1 };
    if (!run.every(isSpace)) blocks.push(part('p', { ...range, children: run, isBlock: true }));
    run = [];
  };
  for (const each of parts) {
    if (!each.isBlock) {
      run.push(each);
      continue;
    }
    endRun();
    if (each.name !== '#group' || standsApart(each)) blocks.push(each);
    else {
      if (each.removes?.length) blocks.push(part('#gone', { removes: each.removes, isBlock: true }));
      blocksOf(each.children, blocks);
    }
  }
  endRun();
  return blocks;
}

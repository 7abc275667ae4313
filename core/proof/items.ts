import { decodeHTMLStrict } from 'entities';
import { nameToEmoji } from 'gemoji';
import type { Range } from '../model/change';

/** One thing that a reader gets from a page: a passage or one of its words, a line of code, a link or image target, or a snippet. */
export interface Item extends Range {
  key: string;
  /** Of a Markdown link or image: its words. */
  label?: string;
  image?: boolean;
  /** Of a passage: character references and emoji codes in it stand for something else. */
  prose?: boolean;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*|\p{Extended_Pictographic}/gu;
const WORD_OR_CODE = new RegExp(`${WORD.source}|&#?\\w{1,32};|:[\\w+-]{1,50}:`, 'gu');
const PLAIN_WORDS = /^[A-Za-z\d]+(?: [A-Za-z\d]+)*$/;
const MAY_HAVE_WORD = /[\w\u0080-\uffff]/;

/** What a page shows. Text is kept in passages, because most are equal on both sides and need never be split. */
export class Items {
  passages: Item[] = [];
  code: Item[] = [];
  targets: Item[] = [];
  snippets: Item[] = [];
  /** The shown values of the frontmatter. */
  readonly titles = new Map<string, Item>();
  /** The passages of each H1. */
  readonly topHeadings: Item[][] = [];
  /** Each `name=value` of a prop that is not known to be shown. */
  readonly otherProps = new Set<string>();
  /** Whether there may be code outside fences, as in `<pre>` or an indented block. */
  hasUnfencedCode = false;

  /** Adds text as it is shown in code. `start` is its offset in the page. */
  addVerbatim(key: string, start: number): void {
    this.passages.push({ key, start, end: start + key.length });
  }

  addProse(key: string, start: number): void {
    if (MAY_HAVE_WORD.test(key)) this.passages.push({ key, start, end: start + key.length, prose: true });
  }

  /** Forgets the items that start in any of these ranges. */
  dropWithin(ranges: readonly Range[]): void {
    if (ranges.length === 0) return;
    const kept = outside(ranges);
    for (const kind of ['passages', 'code', 'targets', 'snippets'] as const) this[kind] = this[kind].filter(kept);
  }
}

export function wordsOf(passages: readonly Item[]): Item[] {
  const words: Item[] = [];
  for (const { key: text, start: offset, prose } of passages) {
    const pattern = prose ? WORD_OR_CODE : WORD;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const key = match[0];
      const start = offset + match.index;
      const end = start + key.length;
      if (key[0] === ':') {
        if (!Object.hasOwn(nameToEmoji, key.slice(1, -1))) pattern.lastIndex = match.index + 1;
      } else if (key[0] === '&') {
        for (const word of decodeHTMLStrict(key).match(WORD) ?? []) words.push({ key: word, start, end });
      } else words.push({ key, start, end });
    }
  }
  return words;
}

export function wording(passages: readonly Item[]): string {
  const [only, other] = passages;
  if (only && !other && PLAIN_WORDS.test(only.key)) return only.key;
  return wordsOf(passages)
    .map((word) => word.key)
    .join(' ');
}

/** Tells whether an item starts outside all the ranges, which may overlap. */
export function outside(ranges: readonly Range[]): (item: Item) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  let furthest = 0;
  const reach = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return ({ start: offset }) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.start ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return offset >= (reach[low - 1] ?? 0);
  };
}

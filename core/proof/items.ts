import { decodeHTMLStrict } from 'entities';
import { nameToEmoji } from 'gemoji';
import type { Range } from '../model/change';

/** One thing that a reader gets from a page: a word, a line of code, a link or image target, or a snippet. */
export interface Item extends Range {
  key: string;
  /** Of a Markdown link or image: its words. */
  label?: string;
  image?: boolean;
}

export type Kind = 'words' | 'code' | 'targets' | 'snippets';
const KINDS: readonly Kind[] = ['words', 'code', 'targets', 'snippets'];

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*|\p{Extended_Pictographic}/gu;
const WORD_OR_CODE = new RegExp(`${WORD.source}|&#?\\w{1,32};|:[\\w+-]{1,50}:`, 'gu');

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

export class Items implements Record<Kind, Item[]> {
  words: Item[] = [];
  code: Item[] = [];
  targets: Item[] = [];
  snippets: Item[] = [];

  /** Adds text as it is shown in code. `offset` is where it starts in the page. */
  addVerbatim(text: string, offset: number): void {
    for (const { 0: word, index } of text.matchAll(WORD)) this.addWord(word, offset + index, word.length);
  }

  /** Adds text in which character references and emoji codes stand for something else. */
  addProse(text: string, offset: number): void {
    WORD_OR_CODE.lastIndex = 0;
    for (let match = WORD_OR_CODE.exec(text); match; match = WORD_OR_CODE.exec(text)) {
      const written = match[0];
      const start = offset + match.index;
      if (written[0] === ':') {
        if (!Object.hasOwn(nameToEmoji, written.slice(1, -1))) WORD_OR_CODE.lastIndex = match.index + 1;
      } else if (written[0] === '&') {
        for (const word of wordsIn(decodeHTMLStrict(written))) this.addWord(word, start, written.length);
      } else this.addWord(written, start, written.length);
    }
  }

  /** Forgets the items that start in any of these ranges. */
  dropWithin(ranges: readonly Range[]): void {
    if (ranges.length === 0) return;
    const covers = coverage(ranges);
    for (const kind of KINDS) this[kind] = this[kind].filter((item) => !covers(item.start));
  }

  private addWord(key: string, start: number, length: number): void {
    this.words.push({ key, start, end: start + length });
  }
}

/** Tells whether an offset is in any of the ranges, which may overlap. */
function coverage(ranges: readonly Range[]): (offset: number) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  let furthest = 0;
  const reach = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return (offset) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.start ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return offset < (reach[low - 1] ?? 0);
  };
}

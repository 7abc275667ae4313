import { diffArrays } from 'diff';
import type { Edit } from './change';

// Past this many differing tokens a text has been rewritten, and a finer answer is not worth its quadratic cost.
const MAX_DIFFERENCES = 2000;
const WORD = /[\p{L}\p{N}_]+|\r\n|[^]/gu;

/** Each line keeps its ending. */
export function splitLines(text: string): string[] {
  return text === '' ? [] : text.split(/(?<=\n)/);
}

function diffTokens(before: string[], after: string[], offset: number): Edit[] {
  const parts = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [{ start: offset, end: offset + before.join('').length, text: after.join('') }];
  const edits: Edit[] = [];
  let at = offset;
  for (const part of parts) {
    const text = part.value.join('');
    const end = part.added ? at : at + text.length;
    if (part.added || part.removed) {
      if (edits.at(-1)?.end !== at) edits.push({ start: at, end: at, text: '' });
      const edit = edits.at(-1) as Edit;
      edit.end = end;
      if (part.added) edit.text += text;
    }
    at = end;
  }
  return edits;
}

/** The edits, of whole lines, that turn one text into another. */
export function lineEdits(before: string, after: string): Edit[] {
  return before === after ? [] : diffTokens(splitLines(before), splitLines(after), 0);
}

/** Where each line of `before` that is still there stands in `after`. None, if the text has been rewritten. */
export function keptLines(before: string[], after: string[]): Map<number, number> {
  const kept = new Map<number, number>();
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES }) ?? []) {
    for (let line = 0; line < count && !added && !removed; line++) kept.set(from + line, to + line);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return kept;
}

/** The edits that turn one text into another, narrowed to the words that differ. */
export function wordEdits(before: string, after: string): Edit[] {
  return lineEdits(before, after).flatMap(({ start, end, text }) =>
    diffTokens(before.slice(start, end).match(WORD) ?? [], text.match(WORD) ?? [], start),
  );
}

/** The share of items that two sets have in common, from 0 to 1. */
export function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size);
}

export function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));
}

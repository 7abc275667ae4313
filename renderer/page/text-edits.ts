// Every list of edits here is in text order, has no overlaps, and addresses one text.
import type { Edit } from '../../core/model/change';
import { lineEdits } from '../../core/model/text-diff';

const growth = (edit: Edit): number => edit.text.length - (edit.end - edit.start);

/** Folds in one edit of the text that `edits` produce. Edits that touch become one. */
function fold(edits: readonly Edit[], next: Edit): Edit[] {
  const before: Edit[] = [];
  const after: Edit[] = [];
  let shiftBefore = 0;
  let shift = 0;
  let { start, end, text } = next;
  let touchedGrowth = 0;
  for (const edit of edits) {
    const landedStart = edit.start + shift;
    const landedEnd = landedStart + edit.text.length;
    shift += growth(edit);
    if (landedEnd < next.start) {
      before.push(edit);
      shiftBefore = shift;
    } else if (landedStart > next.end) {
      after.push(edit);
    } else {
      if (landedStart < next.start) text = edit.text.slice(0, next.start - landedStart) + text;
      if (landedEnd > next.end) text += edit.text.slice(next.end - landedStart);
      start = Math.min(start, landedStart);
      end = Math.max(end, landedEnd);
      touchedGrowth += growth(edit);
    }
  }
  const merged = { start: start - shiftBefore, end: end - shiftBefore - touchedGrowth, text };
  return merged.start === merged.end && !text ? [...before, ...after] : [...before, merged, ...after];
}

/** One list that does what `first` and then `second` do. */
export function compose(first: readonly Edit[], second: readonly Edit[]): Edit[] {
  return second.reduceRight<Edit[]>(fold, [...first]);
}

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** Drops what an edit leaves as it was at either end, without splitting a character. */
function narrow(before: string, { start, end, text }: Edit): Edit {
  const most = Math.min(end - start, text.length);
  let head = 0;
  while (head < most && before[start + head] === text[head]) head++;
  if (head > 0 && isLowSurrogate(text, head)) head--;
  let tail = 0;
  while (tail < most - head && before[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(text, text.length - tail)) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Small edits that turn one text into another. */
export function editsBetween(before: string, after: string): Edit[] {
  return lineEdits(before, after).map((edit) => narrow(before, edit));
}

/** Where an offset is after `edits`. One inside replaced text goes to the end of its replacement. */
export function moveOffset(offset: number, edits: readonly Edit[]): number {
  let shift = 0;
  for (const edit of edits) {
    if (edit.start >= offset) break;
    if (edit.end > offset) return edit.start + shift + edit.text.length;
    shift += growth(edit);
  }
  return offset + shift;
}

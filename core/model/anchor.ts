import type { Range } from './change';
import { overlap, splitLines, wordsOf } from './text-diff';

const CONTEXT = 60;
/** So much of the same line must still stand on each side. */
const NEAR = 6;
/** A text this long is known by itself, whatever is around it. */
const DISTINCTIVE = 24;

/** A place in a text, told by what is there and around it, so that it can be found again after the text changes. */
export interface Anchor {
  before: string;
  text: string;
  after: string;
  /** How much of each side the best other place matched, and how many places there were. Ours must do better. */
  rival?: [left: number, right: number, count: number];
  /** Where other places match just as well: which of how many this is. */
  twin?: [index: number, count: number];
}

interface Match extends Range {
  left: number;
  right: number;
  score: number;
}

function occurrences(document: string, needle: string): number[] {
  if (needle === '') return Array.from({ length: document.length + 1 }, (_, offset) => offset);
  const found: number[] = [];
  for (let at = document.indexOf(needle); at >= 0; at = document.indexOf(needle, at + 1)) found.push(at);
  return found;
}

function matches(document: string, { before, text, after }: Anchor): Match[] {
  const distinctive = text.trim().length >= DISTINCTIVE;
  const lead = distinctive ? '' : before.slice(Math.max(0, before.lastIndexOf('\n'), before.length - NEAR));
  const tail = distinctive ? '' : (splitLines(after.slice(0, NEAR))[0] ?? '');
  return occurrences(document, lead + text + tail).map((at) => {
    const start = at + lead.length;
    const end = start + text.length;
    let left = 0;
    while (left < before.length && before[before.length - 1 - left] === document[start - 1 - left]) left++;
    let right = 0;
    while (right < after.length && after[right] === document[end + right]) right++;
    return { start, end, left, right, score: left + right };
  });
}

// The two ends of a text count as line ends, so that its first and last lines are like any other.
const padded = (document: string): string => `\n${document}\n`;

export function anchorAt(document: string, range: Range): Anchor {
  const whole = padded(document);
  const [start, end] = [range.start + 1, range.end + 1];
  const anchor: Anchor = {
    before: whole.slice(Math.max(0, start - CONTEXT), start),
    text: whole.slice(start, end),
    after: whole.slice(end, end + CONTEXT),
  };
  const found = matches(whole, anchor);
  if (found.length === 1) return anchor;
  const twins = found.filter(({ score }) => score === anchor.before.length + anchor.after.length);
  if (twins.length > 1) return { ...anchor, twin: [twins.findIndex((twin) => twin.start === start), twins.length] };
  const rival = found.filter((at) => at.start !== start).reduce((best, at) => (at.score > best.score ? at : best));
  return { ...anchor, rival: [rival.left, rival.right, found.length] };
}

function beatsRival({ left, right, score }: Match, { before, after, rival }: Anchor, count: number): boolean {
  if (!rival) return true;
  const [rivalLeft, rivalRight, rivalCount] = rival;
  if (count >= rivalCount) return score > rivalLeft + rivalRight;
  // One of them has gone. If that was ours, the rival may have inherited one side of its surroundings.
  return left >= Math.min(rivalLeft + 1, before.length) && right >= Math.min(rivalRight + 1, after.length);
}

/** Where an anchor's text is now. Undefined when it is gone, or can no longer be told from another place. */
export function locate(document: string, anchor: Anchor): Range | undefined {
  const found = matches(padded(document), anchor);
  const top = found.reduce((best, { score }) => Math.max(best, score), 0);
  const best = found.filter((match) => match.score === top && beatsRival(match, anchor, found.length));
  const [index, count] = anchor.twin ?? [0, 1];
  const match = best.length === count ? best[index] : undefined;
  if (!match || match.start < 1 || match.end > document.length + 1) return undefined;
  return { start: match.start - 1, end: match.end - 1 };
}

/** The run of whole lines that shares the most words with `lines`, if it shares at least `least` of them. */
export function mostSimilarLines(document: string, lines: string, least: number): Range | undefined {
  const wanted = wordsOf(lines);
  const all = document.split('\n');
  const height = Math.min(lines.split('\n').length, all.length);
  let best: (Range & { score: number }) | undefined;
  let start = 0;
  for (let index = 0; index + height <= all.length; start += (all[index++] ?? '').length + 1) {
    const text = all.slice(index, index + height).join('\n');
    const score = overlap(wanted, wordsOf(text));
    if (score >= least && score > (best?.score ?? 0)) best = { start, end: start + text.length, score };
  }
  return best && { start: best.start, end: best.end };
}

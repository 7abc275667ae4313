// A fix that has been applied is folded into the draft like typing. A record of it, anchored in the output, lets it
// read as that fix and be taken back. If the record can no longer be placed, the text stays, as a hand edit.
import { anchorAt, locate } from '../model/anchor';
import type { Edit, Range } from '../model/change';
import type { StoredFix } from '../state/page-state';

/** A fix, with where its parts are in the output's editor text. */
export interface PlacedFix {
  record: StoredFix;
  ranges: Range[];
}

export const isFixId = (id: string): boolean => id.startsWith('fix:');

/** The applied fixes that can still be found. */
export function placeFixes(output: string, fixes: readonly StoredFix[]): PlacedFix[] {
  return fixes.flatMap((record) => {
    const ranges = record.parts?.flatMap(({ at }) => locate(output, at) ?? []);
    return ranges && ranges.length === record.parts?.length ? [{ record, ranges }] : [];
  });
}

export const isEdited = ({ parts = [] }: StoredFix): boolean => parts.some(({ at, proposed }) => at.text !== proposed);

/** The edits that give a fix's parts the text that they replaced, or the text that was proposed. */
export function editsTo(text: 'was' | 'proposed', { record, ranges }: PlacedFix): Edit[] {
  return ranges.map((range, index) => ({ ...range, text: record.parts?.[index]?.[text] ?? '' }));
}

/** Where a range is after some edits. Undefined when one of them reaches across its edge. */
function carryRange(range: Range, edits: readonly Edit[], growsAtEnd: boolean): Range | undefined {
  let { start, end } = range;
  for (const edit of edits) {
    const growth = edit.text.length - (edit.end - edit.start);
    const isInsertion = edit.start === edit.end;
    if (isInsertion && edit.start === range.end) end += growsAtEnd ? growth : 0;
    else if (edit.end <= range.start) [start, end] = [start + growth, end + growth];
    else if (range.start <= edit.start && edit.end <= range.end) end += growth;
    else if (edit.start < range.end) return undefined;
  }
  return { start, end };
}

export function anchoredIn(output: string, { record, ranges }: PlacedFix): StoredFix {
  return {
    ...record,
    parts: record.parts?.map((part, index) => ({ ...part, at: anchorAt(output, ranges[index] as Range) })),
  };
}

/** Keeps applied fixes on their text through `edits`, which turn `before` into `after`. Typing inside one edits it. */
export function carryFixes(
  fixes: StoredFix[],
  before: string,
  after: string,
  edits: () => readonly Edit[],
): StoredFix[] {
  const placed = before === after ? [] : placeFixes(before, fixes);
  if (placed.length === 0) return fixes;
  const made = edits();
  const carried = placed.flatMap(({ record, ranges }) => {
    const moved = ranges.flatMap((range) => carryRange(range, made, isEdited(record)) ?? []);
    if (moved.length < ranges.length) return [];
    const fix = anchoredIn(after, { record, ranges: moved });
    return fix.parts?.every(({ at, was }) => at.text === was) ? [] : [fix];
  });
  return [...fixes.filter((fix) => !placed.some(({ record }) => record === fix)), ...carried];
}

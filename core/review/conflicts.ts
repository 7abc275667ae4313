import { mostSimilarLines } from '../model/anchor';
import type { Range } from '../model/change';
import { EditorText, toEditorText } from '../model/editor-text';
import { fingerprint } from '../model/hash';
import { LineIndex, nextLineStart } from '../model/lines';
import type { ConflictView } from '../model/views';
import type { Stranded } from './hand-edits';
import { isClash, joinRegions, type Clash } from './merge';
import type { OutsideMerge } from './outside-edits';
import type { Review } from './review';

/** Lines that share this much of their words with a hand edit's are what became of them. */
const REWRITTEN = 0.4;

export interface Conflict extends ConflictView {
  /** What `mine` would replace, in the output's editor text. */
  range: Range;
  cause: Stranded | Clash;
}

type Unplaced = Omit<Conflict, 'id' | 'line' | 'proposed'>;

/** The start of the line after the one that used to come before an edit, or else the end of the text. */
function placeAfterContext(output: string, before: string): number {
  const above = before
    .split('\n')
    .slice(0, -1)
    .findLast((line) => line.trim() !== '');
  const found = above === undefined ? -1 : output.indexOf(`${above}\n`);
  return found < 0 ? output.length : nextLineStart(output, found);
}

function strandedConflict(cause: Stranded, review: Review, output: EditorText): Unplaced {
  const { edit, clash } = cause;
  const placed = review.laidOut.placed.find((at) => at.changeId === clash?.changeId && at.editIndex === clash.part);
  if (clash && placed) {
    const message = 'You edited this change, and Galley now proposes something else for it.';
    const [base, mine] = [toEditorText(edit.change?.proposed ?? ''), toEditorText(joinRegions(clash.regions, 'mine'))];
    return { kind: 'hand-edit', message, base, mine, range: output.fromRaw(placed.output), cause };
  }
  const { before, text, after } = edit.at;
  const base = before.slice(before.lastIndexOf('\n') + 1) + text + (after.split('\n')[0] ?? '');
  const mine = toEditorText(edit.around.join(edit.text));
  const message = 'The source text that you edited has changed or gone.';
  const range =
    mostSimilarLines(output.text, base, REWRITTEN) ?? mostSimilarLines(output.text, edit.around.join(text), REWRITTEN);
  if (range) return { kind: 'hand-edit', message, base, mine, range, cause };
  const start = placeAfterContext(output.text, before);
  return { kind: 'hand-edit', message, base, mine: mine && `\n${mine}\n`, range: { start, end: start }, cause };
}

function outsideConflicts({ regions, hasBase }: OutsideMerge): Unplaced[] {
  const message = hasBase
    ? 'These lines were edited in the target file, and the output has changed here too.'
    : 'The target file was edited, and what Galley wrote is in neither the cache nor git history to merge from.';
  let end = 0;
  return regions.flatMap((region): Unplaced[] => {
    const start = end;
    end += (isClash(region) ? region.theirs : region).length;
    if (!isClash(region)) return [];
    return [
      { kind: 'outside-edit', message, base: region.base, mine: region.mine, range: { start, end }, cause: region },
    ];
  });
}

export function conflictsOf(review: Review, outside: OutsideMerge | undefined): Conflict[] {
  if (review.stranded.length === 0 && !outside?.regions.some(isClash)) return [];
  const output = new EditorText(review.laidOut.output);
  const lines = new LineIndex(output.text);
  const all = [
    ...review.stranded.map((cause) => strandedConflict(cause, review, output)),
    ...(outside ? outsideConflicts(outside) : []),
  ];
  return all.map((conflict, index) => ({
    ...conflict,
    id: fingerprint(`${index}\0${conflict.base}\0${conflict.mine}`),
    line: lines.positionAt(conflict.range.start).line,
    proposed: output.text.slice(conflict.range.start, conflict.range.end),
  }));
}

import type { Change, Decisions, Edit, Range } from './change';

/** Where one edit of a change sits, in the source and in the output. */
export interface PlacedEdit {
  changeId: string;
  editIndex: number;
  source: Range;
  output: Range;
  applied: boolean;
}

export interface Applied {
  output: string;
  /** In text order. Between two of them, the output is the source. */
  placed: PlacedEdit[];
}

export function isApplied(change: Change, decisions: Decisions): boolean {
  const state = decisions[change.id]?.state;
  if (!change.follows || state === 'edited') return state !== 'rejected';
  const userApplies = (id: string): boolean => decisions[id]?.state !== 'rejected';
  const { changeIds, when } = change.follows;
  return when === 'all' ? changeIds.every(userApplies) : changeIds.some(userApplies);
}

/** An insertion comes before a replacement that starts at the same place. Ties keep their order. */
export function byPosition(a: Range, b: Range): number {
  return a.start - b.start || a.end - b.end;
}

/** Applies the decided changes, and says where every edit landed. Pending changes show as proposed. */
export function layOut(source: string, changes: readonly Change[], decisions: Decisions): Applied {
  const edits: (Edit & { change: Change; editIndex: number; applied: boolean; rank: number })[] = [];
  let isInOrder = true;
  changes.forEach((change, order) => {
    const decision = decisions[change.id];
    const applied = isApplied(change, decisions);
    change.edits.forEach(({ start, end, text }, editIndex) => {
      const decided = decision?.state === 'edited' ? (decision.texts[editIndex] ?? text) : text;
      // Where insertions meet, what closes comes before what opens, and the innermost closes first.
      const rank = editIndex > 0 && editIndex === change.edits.length - 1 ? -order - 1 : order;
      isInOrder &&= start > (edits.at(-1)?.start ?? -1);
      edits.push({ start, end, text: applied ? decided : source.slice(start, end), change, editIndex, applied, rank });
    });
  });
  if (!isInOrder) edits.sort((a, b) => byPosition(a, b) || a.rank - b.rank);

  const placed: PlacedEdit[] = [];
  let output = '';
  let cursor = 0;
  for (const { start, end, text, change, editIndex, applied } of edits) {
    if (start < cursor) throw new Error(`The ${change.rule} change overlaps another at offset ${start}`);
    output += source.slice(cursor, start);
    const landed = { start: output.length, end: output.length + text.length };
    placed.push({ changeId: change.id, editIndex, source: { start, end }, output: landed, applied });
    output += text;
    cursor = end;
  }
  return { output: output + source.slice(cursor), placed };
}

export function apply(source: string, changes: readonly Change[], decisions: Decisions = {}): string {
  return layOut(source, changes, decisions).output;
}

/** Splices edits that do not overlap into a text. */
export function splice(text: string, edits: readonly Edit[]): string {
  let output = '';
  let cursor = 0;
  for (const edit of edits.toSorted(byPosition)) {
    output += text.slice(cursor, edit.start) + edit.text;
    cursor = edit.end;
  }
  return output + text.slice(cursor);
}

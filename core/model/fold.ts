import { byPosition, isApplied, layOut, type Applied, type PlacedEdit } from './apply';
import type { Change, Decision, Decisions, Edit, Range } from './change';
import { wordEdits } from './text-diff';

export const MANUAL_RULE = 'manual';

/** A source, what is proposed for it, and what a person has made of that. */
export interface Draft {
  source: string;
  changes: readonly Change[];
  decisions: Decisions;
  /** Hand edits of source text that no change touches, in text order. */
  manual: readonly Edit[];
}

export const manualId = ({ start, end }: Range): string => `${MANUAL_RULE}:${start}-${end}`;

/** The proposed changes, then the hand edits as changes. */
export function allChanges({ changes, manual }: Draft): Change[] {
  const byHand = manual.map((edit): Change => {
    const summary = edit.text === '' ? 'Deleted by hand' : edit.start === edit.end ? 'Added by hand' : 'Edited by hand';
    const removes = [{ start: edit.start, end: edit.end }];
    return { id: manualId(edit), stage: 'manual', rule: MANUAL_RULE, summary, edits: [edit], risk: 'safe', removes };
  });
  return [...changes, ...byHand];
}

export function layOutDraft(draft: Draft): Applied {
  return layOut(draft.source, allChanges(draft), draft.decisions);
}

/** A stretch of the output: one edit, or the source text between two. */
interface Piece {
  source: Range;
  output: Range;
  edit?: PlacedEdit;
}

const isEmpty = (range: Range): boolean => range.start === range.end;
const isManual = (piece?: Piece): boolean => piece?.edit?.changeId.startsWith(`${MANUAL_RULE}:`) ?? false;

function piecesOf({ output, placed }: Applied, source: string): Piece[] {
  const pieces: Piece[] = [];
  const addGap = (sourceEnd: number, outputEnd: number): void => {
    const last = pieces.at(-1);
    pieces.push({
      source: { start: last?.source.end ?? 0, end: sourceEnd },
      output: { start: last?.output.end ?? 0, end: outputEnd },
    });
  };
  for (const edit of placed) {
    addGap(edit.source.start, edit.output.start);
    pieces.push({ source: edit.source, output: edit.output, edit });
  }
  addGap(source.length, output.length);
  return pieces;
}

/** Where several pieces meet, typing continues a hand edit, or else stays clear of the changes. */
function pieceToInsertIn(draft: Draft, pieces: Piece[], offset: number, atLineStart: boolean): Piece {
  const rank = (piece: Piece, next?: Piece): number => {
    if (isManual(piece)) return 4;
    if (piece.edit) return draft.decisions[piece.edit.changeId]?.state === 'edited' && !isEmpty(piece.output) ? 3 : 1;
    // A hand edit here would sort after the insertion that it has to come before.
    const bare = isEmpty(piece.source) || (piece.source.end === 1 && draft.source.startsWith('\uFEFF'));
    return bare && next && isEmpty(next.source) ? 0 : 2;
  };
  const touching = pieces
    .map((piece, index) => ({ piece, rank: rank(piece, pieces[index + 1]) }))
    .filter(({ piece }) => piece.output.start <= offset && offset <= piece.output.end);
  if (atLineStart) touching.reverse();
  return touching.reduce((best, other) => (other.rank > best.rank ? other : best)).piece;
}

/** Joins hand edits that touch, and drops those that change nothing. */
function tidyManual(draft: Draft, manual: Edit[]): Edit[] {
  const insertions = new Set(draft.changes.flatMap((change) => change.edits.filter(isEmpty).map((edit) => edit.start)));
  const joined: Edit[] = [];
  for (const edit of manual.toSorted(byPosition)) {
    const last = joined.at(-1);
    if (last?.end !== edit.start || (insertions.has(edit.start) && !isEmpty(last))) joined.push(edit);
    else joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
  }
  return joined.filter(({ start, end, text }) => text !== draft.source.slice(start, end));
}

function textsInOutput({ output, placed }: Applied, changeId: string): string[] {
  return placed
    .filter((edit) => edit.changeId === changeId)
    .sort((a, b) => a.editIndex - b.editIndex)
    .map((edit) => output.slice(edit.output.start, edit.output.end));
}

/** The decision for a change that is to read as `texts`. */
export function decisionFor(change: Change, texts: string[]): Decision {
  const asProposed = !change.follows && change.edits.every((edit, index) => edit.text === texts[index]);
  return asProposed ? { state: 'accepted' } : { state: 'edited', texts };
}

function foldEdit(draft: Draft, typed: Edit): Draft {
  const laidOut = layOutDraft(draft);
  const { output } = laidOut;
  const pieces = piecesOf(laidOut, draft.source);
  const touched = isEmpty(typed)
    ? [pieceToInsertIn(draft, pieces, typed.start, output[typed.start - 1] === '\n')]
    : pieces.filter(({ output: at }) => Math.max(at.start, typed.start) < Math.min(at.end, typed.end));

  let manual = [...draft.manual];
  const edited = new Map<string, string[]>();
  for (const [index, piece] of touched.entries()) {
    const start = Math.max(typed.start, piece.output.start);
    const end = Math.min(typed.end, piece.output.end);
    const text = index === 0 ? typed.text : '';
    if (!piece.edit) {
      const shift = piece.source.start - piece.output.start;
      const next = pieces[pieces.indexOf(piece) + 1];
      // Taking in the character before it keeps this ahead of an insertion at the same place.
      const width = Math.min(output.endsWith('\r\n', start) ? 2 : 1, start - piece.output.start);
      const lead = start === piece.output.end && next && isEmpty(next.source) ? width : 0;
      manual.push({ start: start + shift - lead, end: end + shift, text: output.slice(start - lead, start) + text });
      continue;
    }
    const { changeId, editIndex } = piece.edit;
    const whole = output.slice(piece.output.start, start) + text + output.slice(end, piece.output.end);
    if (isManual(piece)) manual = manual.map((edit) => (manualId(edit) === changeId ? { ...edit, text: whole } : edit));
    else edited.set(changeId, (edited.get(changeId) ?? textsInOutput(laidOut, changeId)).with(editIndex, whole));
  }

  const decisions = { ...draft.decisions };
  for (const change of draft.changes) {
    const texts = edited.get(change.id);
    if (texts) decisions[change.id] = decisionFor(change, texts);
  }
  // Typing in a rejected change makes it apply. Its helpers must not then come or go under the cursor.
  for (const change of draft.changes) {
    if (!change.follows || edited.has(change.id)) continue;
    if (isApplied(change, decisions) === isApplied(change, draft.decisions)) continue;
    decisions[change.id] = { state: 'edited', texts: textsInOutput(laidOut, change.id) };
  }
  return { ...draft, decisions, manual: tidyManual(draft, manual) };
}

/**
 * Makes edits of the output part of the draft: inside a change they make it `edited`, and elsewhere they become hand
 * edits. The edits must not overlap. Afterwards the output is exactly the old one with them spliced in.
 */
export function foldEdits(draft: Draft, edits: readonly Edit[]): Draft {
  const { output } = layOutDraft(draft);
  // Pasting over many lines touches only the changes whose text really differs.
  const narrowed = edits.toSorted(byPosition).flatMap((edit) => {
    const replaced = output.slice(edit.start, edit.end);
    if (replaced === edit.text) return [];
    if (!replaced.includes('\n') || !edit.text.includes('\n')) return [edit];
    const shift = edit.start;
    return wordEdits(replaced, edit.text).map((at) => ({ ...at, start: at.start + shift, end: at.end + shift }));
  });
  return narrowed.reduceRight(foldEdit, draft);
}

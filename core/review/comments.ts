// A comment is anchored to a line of the output, in editor text.
import { STRICT_MDX } from '../markdown/dialect';
import { readDocument } from '../markdown/document';
import { findNotes, mayHoldNotes } from '../markdown/notes';
import { ParseError } from '../markdown/parse';
import { anchorAt, locate, mostSimilarLines, type Anchor } from '../model/anchor';
import { toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import { LineIndex, lineEnd, lineStart } from '../model/lines';
import { lineEdits, splitLines } from '../model/text-diff';
import type { CommentView } from '../model/views';
import type { StoredComment } from '../state/page-state';
import type { Page } from './page';

/** A line that shares this much of its words with the one that was commented on is that line, reworded. */
const REWORDED = 0.7;

/** `firstLine` is where the comment was made, which tells an import whether it has moved. */
export function anchorLine(
  output: string,
  offset: number,
  firstLine = new LineIndex(output).positionAt(offset).line,
): NonNullable<StoredComment['at']> {
  return { ...anchorAt(output, { start: lineStart(output, offset), end: lineEnd(output, offset) }), firstLine };
}

function findLine(output: string, at: Anchor): number | undefined {
  const hadLookalikes = at.twin !== undefined || at.rival !== undefined;
  return (locate(output, at) ?? (hadLookalikes ? undefined : mostSimilarLines(output, at.text, REWORDED)))?.start;
}

export function placeComments(output: string, comments: readonly StoredComment[]): CommentView[] {
  if (comments.length === 0) return [];
  const lines = new LineIndex(output);
  return comments.map(({ id, text, resolved = false, at }) => {
    const offset = at && findLine(output, at);
    const line = offset === undefined ? undefined : lines.positionAt(offset).line;
    return { id, text, line, quote: at?.text, resolved, outdated: at !== undefined && line === undefined };
  });
}

function notesIn(output: string): CommentView[] {
  // Few pages have one, and the rest are spared a parse.
  if (!mayHoldNotes(output)) return [];
  try {
    const lines = new LineIndex(output);
    const notes = findNotes(readDocument(output, STRICT_MDX)).filter(({ kind }) => kind !== 'MIGRATE');
    return notes.map(({ kind, text, start }, index) => ({
      id: `note:${index}`,
      text: `${kind}: ${text}`.trim(),
      line: lines.positionAt(start).line,
      resolved: false,
      outdated: false,
      inPage: true,
    }));
  } catch (error) {
    // A check reports the page that cannot be parsed.
    if (error instanceof ParseError || error instanceof UserError) return [];
    throw error;
  }
}

/** The stored comments, then the FIXME and TODO comments that the output itself holds. */
export function commentsOf({ laidOut, state }: Page): CommentView[] {
  const output = toEditorText(laidOut.output);
  return [...placeComments(output, state.comments), ...notesIn(output)];
}

/** Keeps comments on their lines while a decision or typing rewrites them. One whose line is deleted is outdated. */
export function carryComments(comments: StoredComment[], before: string, after: string): StoredComment[] {
  if (before === after || !comments.some(({ at }) => at)) return comments;
  const edits = lineEdits(before, after);
  const carry = (offset: number): number | undefined => {
    let shift = 0;
    for (const { start, end, text } of edits) {
      if (offset < start) break;
      if (offset < end) {
        if (text === '') return undefined;
        const line = before.slice(offset, lineEnd(before, offset));
        const above = splitLines(text)
          .slice(0, -1)
          .slice(0, splitLines(before.slice(start, offset)).length);
        return start + shift + (mostSimilarLines(text, line, 0)?.start ?? above.join('').length);
      }
      shift += text.length - (end - start);
    }
    return offset + shift;
  };
  return comments.map((comment) => {
    const offset = comment.at && findLine(before, comment.at);
    const carried = offset === undefined ? undefined : carry(offset);
    return carried === undefined ? comment : { ...comment, at: anchorLine(after, carried, comment.at?.firstLine) };
  });
}

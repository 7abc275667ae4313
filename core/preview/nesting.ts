// Tags and markers lie flat in a document's tree. This puts what is between a pair inside it.
import { MAX_NESTING } from '../markdown/limits';
import type { Raw, RawTag } from '../rules/preview-syntax';

export type Piece = Raw | { opens: RawTag; key: unknown } | { closes: unknown };

const isEdge = (piece: Piece): piece is Exclude<Piece, Raw> => typeof piece !== 'string' && !('name' in piece);

/** Nests each pair that is whole. The halves of other pairs stay in the list. */
function nestPairs(pieces: readonly Piece[]): Piece[] {
  const done: Piece[] = [];
  const open: { index: number; tag: RawTag; key: unknown }[] = [];
  for (const piece of pieces) {
    if (!isEdge(piece)) done.push(piece);
    else if ('opens' in piece) {
      if (open.length < MAX_NESTING) open.push({ index: done.push(piece) - 1, tag: piece.opens, key: piece.key });
    } else {
      const depth = open.findLastIndex(({ key }) => key === piece.closes);
      const [opener] = depth < 0 ? [] : open.splice(depth);
      if (opener) {
        const { children, after } = closeAll(done.splice(opener.index).slice(1));
        done.push({ ...opener.tag, children }, ...after);
      } else done.push(piece);
    }
  }
  return done;
}

function closeAll(pieces: readonly Piece[]): { children: Raw[]; after: Piece[] } {
  const children: Raw[] = [];
  const after: Piece[] = [];
  let into = children;
  for (const piece of pieces) {
    if (!isEdge(piece)) into.push(piece);
    else if ('closes' in piece) after.push(piece);
    else {
      const tag: RawTag = { ...piece.opens, children: [] };
      into.push(tag);
      into = tag.children;
    }
  }
  return { children, after };
}

/** What is still open ends with its container. A closer whose opener is outside comes `after` it. */
export const nest = (pieces: readonly Piece[]): { children: Raw[]; after: Piece[] } => closeAll(nestPairs(pieces));

/** A pair may start in one paragraph and end in another, so a paragraph is cut at each half that it holds. */
export function cutAtHalves(pieces: readonly Piece[], wrap: (run: Raw[]) => Raw[]): Piece[] {
  const cut: Piece[] = [];
  let run: Raw[] = [];
  for (const piece of nestPairs(pieces)) {
    if (isEdge(piece)) {
      cut.push(...wrap(run), piece);
      run = [];
    } else run.push(piece);
  }
  return [...cut, ...wrap(run)];
}

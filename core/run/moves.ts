import { posix } from 'node:path';
import { addTo, groupBy } from '../base/lists';
import { overlap } from '../model/text-diff';
import type { PageState } from '../state/page-state';

/** A source that the slug map or the review state knows, and the site no longer has. */
export interface GoneSource {
  path: string;
  /** The path that the old site served it at. */
  url?: string;
  sourceHash?: string;
  state?: PageState;
}

/** A source that is seen for the first time. */
export interface NewSource {
  path: string;
  url?: string;
  sourceHash: string;
  state?: PageState;
}

export interface MoveEvidence {
  inPlace: boolean;
  /** What Galley wrote for a source that is gone. */
  outputOf(gone: GoneSource): string | undefined;
  textOf(source: NewSource): string | undefined;
}

/** The share of lines that a new source must have in common with an old output. */
const SIMILAR = 0.5;
/** Comparing every pair is quadratic, and so many pages rewritten and renamed at once is no rename. */
const MAX_PAIRS = 250_000;

function linesOf(text = ''): Set<string> {
  const lines = text.split('\n').map((line) => line.trim());
  return new Set(lines.filter((line) => /\p{L}/u.test(line)));
}

/** Pairs new sources with the ones that they were renamed from, by the surest sign first. Gives them by new path. */
export function findMoves(gone: GoneSource[], arrived: NewSource[], evidence: MoveEvidence): Map<string, GoneSource> {
  const moves = new Map<string, GoneSource>();
  const [olds, news] = [new Set(gone), new Set(arrived)];
  const pair = (old: GoneSource, next: NewSource): void => {
    if (olds.delete(old) && news.delete(next)) moves.set(next.path, old);
  };
  const pairBy = (
    oldKey: (old: GoneSource) => string | undefined,
    newKeys: (next: NewSource) => (string | undefined)[],
  ): void => {
    const candidates = new Map<string | undefined, NewSource[]>();
    for (const next of news) for (const key of newKeys(next)) addTo(candidates, key, next);
    for (const [key, [old, otherOld]] of groupBy(olds, (source) => oldKey(source) || undefined)) {
      const [next, otherNew] = candidates.get(key) ?? [];
      if (old && next && !otherOld && !otherNew && news.has(next)) pair(old, next);
    }
  };

  pairBy(
    (old) => old.path,
    (next) => next.state?.movedFrom?.map(({ path }) => path) ?? [],
  );
  for (const next of news) if (next.state) news.delete(next);
  if (evidence.inPlace)
    pairBy(
      (old) => old.state?.written?.path,
      (next) => [next.path],
    );
  pairBy(
    (old) => old.sourceHash,
    (next) => [next.sourceHash],
  );
  pairBy(
    (old) => old.url,
    (next) => [next.url],
  );
  if (olds.size === 0 || news.size === 0 || olds.size * news.size > MAX_PAIRS) return moves;

  const texts = [...news].map((next) => ({ next, lines: linesOf(evidence.textOf(next)) }));
  const unwritten = new Set<GoneSource>();
  const scored = [...olds].flatMap((old) => {
    const lines = linesOf(evidence.outputOf(old));
    if (lines.size === 0) unwritten.add(old);
    return texts.map(({ next, lines: other }) => ({ old, next, score: overlap(lines, other) }));
  });
  for (const { old, next } of scored.filter(({ score }) => score >= SIMILAR).sort((a, b) => b.score - a.score)) {
    if (olds.has(old) && news.has(next)) pair(old, next);
  }
  const nameOf = (path: string): string => posix.parse(path).name;
  pairBy(
    (old) => (unwritten.has(old) && old.state ? nameOf(old.path) : undefined),
    (next) => [nameOf(next.path)],
  );
  return moves;
}

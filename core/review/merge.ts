import { diff3Merge } from 'node-diff3';
import { keptLines, splitLines } from '../model/text-diff';

export interface Clash {
  base: string;
  mine: string;
  theirs: string;
  /** Where `mine` starts, in lines of its own text. */
  mineLine: number;
}

/** Text that merged cleanly, or lines that both sides changed. */
export type Region = string | Clash;

/** The lines of the base that neither side has changed, each with its number in `mine`, the base and `theirs`. */
function sharedLines(mine: string[], base: string[], theirs: string[]): number[][] {
  const [inMine, inTheirs] = [keptLines(base, mine), keptLines(base, theirs)];
  return [...inMine].flatMap(([line, at]) => (inTheirs.has(line) ? [[at, line, inTheirs.get(line) as number]] : []));
}

export function mergeLines(base: string, mine: string, theirs: string): Region[] {
  if (mine === base || mine === theirs) return [theirs];
  if (theirs === base) return [mine];
  const lines = [mine, base, theirs].map(splitLines) as [string[], string[], string[]];
  const regions: Region[] = [];
  let from = [0, 0, 0];
  // The library's time grows with the cube of a long text's repeated lines, so it gets only the stretches that differ.
  for (const to of [...sharedLines(...lines), lines.map(({ length }) => length)]) {
    const [a = [], o = [], b = []] = lines.map((all, side) => all.slice(from[side], to[side]));
    for (const { ok = [], conflict } of a.length + o.length + b.length > 0 ? diff3Merge(a, o, b) : []) {
      const mineLine = (from[0] ?? 0) + (conflict?.aIndex ?? 0);
      regions.push(
        conflict
          ? { base: conflict.o.join(''), mine: conflict.a.join(''), theirs: conflict.b.join(''), mineLine }
          : ok.join(''),
      );
    }
    regions.push(lines[0][to[0] ?? 0] ?? '');
    from = to.map((line) => line + 1);
  }
  return regions;
}

export const isClash = (region: Region): region is Clash => typeof region !== 'string';

export function joinRegions(regions: Region[], winner: 'mine' | 'theirs'): string {
  return regions.map((region) => (isClash(region) ? region[winner] : region)).join('');
}

import { diff3Merge } from 'node-diff3';
import { splitLines } from '../model/text-diff';

export interface Clash {
  base: string;
  mine: string;
  theirs: string;
  /** Where `mine` starts, in lines of its own text. */
  mineLine: number;
}

/** Text that merged cleanly, or lines that both sides changed. */
export type Region = string | Clash;

export function mergeLines(base: string, mine: string, theirs: string): Region[] {
  if (mine === base || mine === theirs) return [theirs];
  if (theirs === base) return [mine];
  return diff3Merge(splitLines(mine), splitLines(base), splitLines(theirs)).map(({ ok = [], conflict }) => {
    if (!conflict) return ok.join('');
    const { o, a, b, aIndex } = conflict;
    return { base: o.join(''), mine: a.join(''), theirs: b.join(''), mineLine: aIndex };
  });
}

export const isClash = (region: Region): region is Clash => typeof region !== 'string';

export function joinRegions(regions: Region[], winner: 'mine' | 'theirs'): string {
  return regions.map((region) => (isClash(region) ? region[winner] : region)).join('');
}

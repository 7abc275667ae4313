import { addTo } from '../base/lists';
import type { Item } from './items';

export interface Leftovers {
  /** Of the source, with no counterpart in the output. */
  missing: Item[];
  /** Of the output, with no counterpart in the source. */
  added: Item[];
}

const LOOK_AHEAD = 16;

/** How many neighbours, before and after, must agree in each round of pairing. */
const ROUNDS = [
  [3, 3],
  [1, 1],
  [2, 0],
  [0, 2],
  [1, 0],
  [0, 1],
  [0, 0],
] as const;

/**
 * Pairs equal items, wherever they are: titles and tabs may move. Of equal items, those with the same
 * neighbours pair first, so what is left over is the "the" that went and not some other.
 */
export function pairUp(source: Item[], output: Item[]): Leftovers {
  const roughly = cancelOut(source, output);
  if (roughly.missing.length === 0) return roughly;
  const balance = new Map<string, number>();
  for (const { key } of source) balance.set(key, (balance.get(key) ?? 0) + 1);
  for (const { key } of output) balance.set(key, (balance.get(key) ?? 0) - 1);
  const uneven = (items: Item[]): number[] => [...items.keys()].filter((at) => balance.get(items[at]?.key ?? '') !== 0);
  let [missing, added] = [uneven(source), uneven(output)];
  for (const [before, after] of ROUNDS) {
    if (missing.length === 0 || added.length === 0) break;
    const signature = (items: Item[], at: number): string => {
      let joined = '';
      for (let near = at - before; near <= at + after; near++) joined += `${items[near]?.key ?? ''}\n`;
      return joined;
    };
    const pool = new Pool(added, (at) => signature(output, at));
    missing = missing.filter((at) => pool.take(signature(source, at)) === undefined);
    added = pool.rest();
  }
  return { missing: missing.map((at) => source[at] as Item), added: added.map((at) => output[at] as Item) };
}

/** Values that can each be taken once, by key, earliest first. */
export class Pool<T> {
  private readonly byKey = new Map<string, T[]>();
  private readonly taken = new Set<T>();

  constructor(
    private readonly values: readonly T[],
    keyOf: (value: T) => string,
  ) {
    for (const value of values.toReversed()) {
      const key = keyOf(value);
      addTo(this.byKey, key, value);
    }
  }

  take(key: string): T | undefined {
    const value = this.byKey.get(key)?.pop();
    if (value !== undefined) this.taken.add(value);
    return value;
  }

  rest(): T[] {
    return this.values.filter((value) => !this.taken.has(value));
  }
}

/** Pairs equal items with no regard to their neighbours. It tells whether anything is missing, at least cost. */
export function cancelOut(source: Item[], output: Item[]): Leftovers {
  // Most items are equal and in step, and comparing them is cheaper than looking them up.
  const [ahead, behind]: [Item[], Item[]] = [[], []];
  let at = 0;
  for (const item of source) {
    let found = at;
    while (found < at + LOOK_AHEAD && output[found]?.key !== item.key) found++;
    if (found === at + LOOK_AHEAD) ahead.push(item);
    else {
      while (at < found) behind.push(output[at++] as Item);
      at++;
    }
  }
  const pool = new Pool(behind.concat(output.slice(at)), (item) => item.key);
  return { missing: ahead.filter((item) => !pool.take(item.key)), added: pool.rest() };
}

/** Splits some of a list's items into runs of neighbours. */
export function runsOf(some: Item[], all: Item[]): Item[][] {
  if (some.length === 0) return [];
  const chosen = new Set(some);
  const runs: Item[][] = [];
  for (const [at, item] of all.entries()) {
    if (!chosen.has(item)) continue;
    if (at > 0 && chosen.has(all[at - 1] as Item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

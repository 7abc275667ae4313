import type { Item } from './items';

export interface Leftovers {
  /** Of the source, with no counterpart in the output. */
  missing: Item[];
  /** Of the output, with no counterpart in the source. */
  added: Item[];
}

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
      if (!this.byKey.get(key)?.push(value)) this.byKey.set(key, [value]);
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

/** Whether the output has every item at least as often. This settles most pages, and costs least. */
export function hasAll(source: Item[], output: Item[]): boolean {
  const counts = new Map<string, number>();
  for (const { key } of output) counts.set(key, (counts.get(key) ?? 0) + 1);
  return source.every(({ key }) => {
    const left = counts.get(key) ?? 0;
    counts.set(key, left - 1);
    return left > 0;
  });
}

/** Splits some of a list's items into runs of neighbours. */
export function runsOf(some: Item[], all: Item[]): Item[][] {
  const chosen = new Set(some);
  const runs: Item[][] = [];
  for (const [at, item] of all.entries()) {
    if (!chosen.has(item)) continue;
    if (at > 0 && chosen.has(all[at - 1] as Item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

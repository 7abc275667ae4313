import { z } from 'zod';
import { countEach } from '../base/lists';
import { refuseConflict } from '../model/conflict-markers';
import { UserError } from '../model/errors';

export const BASELINE_FILE = '.galley-baseline.json';

const baselineSchema = z.object({
  version: z.literal(1),
  /** For each file, one `rule hash` for each known finding. The hash is of its line's text, not its number. */
  files: z.record(z.string(), z.array(z.string())),
});

/** The keys of the known findings, by file. */
export type Baseline = ReadonlyMap<string, readonly string[]>;

export function parseBaseline(text: string | undefined, name = BASELINE_FILE): Baseline {
  if (text === undefined) return new Map();
  refuseConflict(text, name);
  try {
    return new Map(Object.entries(baselineSchema.parse(JSON.parse(text.replace(/^\uFEFF/, ''))).files));
  } catch {
    throw new UserError(`${name} is not a baseline that this Galley can read. Run galley check --update-baseline.`);
  }
}

/** Sorted, with a key a line, so that two branches merge. */
export function printBaseline(baseline: Baseline): string {
  const files = [...baseline].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, keys]) => [path, keys.toSorted()]);
  return `${JSON.stringify({ version: 1, files: Object.fromEntries(files) }, null, 2)}\n`;
}

/** Each known key excuses one finding, so a second copy of an old fault is new. */
export function withoutKnown<T>(items: T[], known: readonly string[] | undefined, keyOf: (item: T) => string): T[] {
  if (!known) return items;
  const left = countEach(known);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

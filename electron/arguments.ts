import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { StartFolder } from '../core/api/host';

/** Reads `[DIR] [--to DIR] [--task NAME]` from among Chromium's own switches. Unpackaged, the app's script comes first. */
export function startFolderOf(args: string[], hasScript: boolean): StartFolder | undefined {
  const { positionals, values } = parseArgs({
    args,
    options: { to: { type: 'string' }, task: { type: 'string' } },
    strict: false,
  });
  const from = positionals[hasScript ? 1 : 0];
  if (from === undefined) return undefined;
  return {
    from: resolve(from),
    to: typeof values.to === 'string' ? resolve(values.to) : undefined,
    task: typeof values.task === 'string' ? values.task : undefined,
  };
}

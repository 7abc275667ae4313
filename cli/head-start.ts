// What a run over many pages does before it loads anything large.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Crew } from '../core/review/ahead/crew';
import { SLUG_MAP_FILE } from '../core/slug-map/row';
import type { MigrateOptions } from './commands/migrate';

/**
 * A run spreads its time over a thousand functions. Node 20 optimises every one of them in every thread, which takes a
 * quarter of the CPU and ends too late to pay for itself. Later versions have a cheap middle tier, and other flags.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--interrupt-budget=600000');
  // Otherwise garbage may grow to three times what is in use.
  setFlagsFromString('--heap-growing-percent=60');
}

/** In a first migration every page is due, so a worker can load and open the site while this thread does. */
export function earlyCrew({ all, trust, from = '.', to, target = 'mintlify' }: MigrateOptions): Crew | undefined {
  const isFirst = !existsSync(join(to ?? join(from, target), SLUG_MAP_FILE));
  return all && isFirst && !trust ? Crew.early() : undefined;
}

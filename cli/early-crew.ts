// This loads before anything large does.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Crew } from '../core/run/ahead/crew';
import { SLUG_MAP_FILE } from '../core/slug-map/row';
import type { MigrateOptions } from './commands/migrate';

/** In a first migration every page is due, so a worker can load and open the site while this thread does. */
export function earlyCrew({ all, trust, from = '.', to, target = 'mintlify' }: MigrateOptions): Crew | undefined {
  const isFirst = !existsSync(join(to ?? join(from, target), SLUG_MAP_FILE));
  return all && isFirst && !trust ? Crew.early() : undefined;
}

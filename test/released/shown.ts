import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Call } from '../../core/api/contract';

/** All that a window shows of a person's work on the open site. Each `fixtures/*.json` holds this, from version 0.1.0. */
export async function shownBy(call: Call) {
  // It waits for every page to be analysed.
  const { mapped } = await call('components');
  const { standing } = await call('rules', {});
  const pages = {};
  for (const { id } of (await call('workspace')).pages) {
    const { summary, output, changes, comments, conflicts, alerts } = await call('page', { page: id });
    const { state, targetPath, stale, written, checked, changedSinceSeen } = summary;
    pages[id] = {
      ...{ state, targetPath, stale, written, checked, changedSinceSeen, output, comments },
      changes: changes
        .filter(({ decidable }) => decidable)
        .map(({ id, rule, state, standing }) => `${rule} ${state}${standing ? ' by rule' : ''} (${id})`),
      conflicts: conflicts.map(({ kind, mine }) => ({ kind, mine })),
      alerts: alerts.map(({ id, section, state }) => `${section} ${state} (${id})`),
    };
  }
  return { mapped, standing: standing.map(({ rule, folder, state }) => ({ rule, folder, state })), pages };
}

/** The files that are neither git's nor the review's own, by path, without their timestamps. */
export function textsIn(root: string): Record<string, string> {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !/(^|\/)\.(git|galley)\//.test(path) && statSync(join(root, path)).isFile());
  const textOf = (path: string) => readFileSync(join(root, path), 'utf8').replace(/[\d-]{10}T[\d:.]+Z/g, 'TIME');
  return Object.fromEntries(paths.sort().map((path) => [path, textOf(path)]));
}

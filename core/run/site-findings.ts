import { join } from 'node:path';
import { ifReadable } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import { readSettings, SETTINGS_FILE } from '../settings/file';
import { deletedSourceFindings } from './deleted';
import type { Site } from './site';

/** Other tasks read their settings from the opened folder, so a file there that has only those is in its place. */
const OTHER_TASKS_KEYS = ['source', 'checks', 'reference', 'sections'];

function unreadSettings({ from, target, task }: Site): Finding[] {
  const isMisplaced = (key: string): boolean => !OTHER_TASKS_KEYS.includes(key);
  const isApart = task.movesPages && from.root !== target.root;
  const beside = isApart && Object.keys(ifReadable(() => readSettings(from)) ?? {}).some(isMisplaced);
  const message = `This migration does not read this file. Its settings are in ${join(target.root, SETTINGS_FILE)}.`;
  const on = (file: string): Finding => findingOn(file, 'settings-not-read', 'warning', message);
  return [
    ...(beside ? [{ ...on(SETTINGS_FILE), side: 'source' as const }] : []),
    ...(isApart && from.isFile('galley.yml') ? [{ ...on('galley.yml'), side: 'source' as const }] : []),
    ...(task.movesPages && target.has('galley.yml') ? [on('galley.yml')] : []),
  ];
}

/** What is to be said of the site as a whole. */
export function siteFindings(site: Site): Finding[] {
  return [
    ...(site.zip?.findings ?? []),
    ...site.proposer.findings,
    ...site.slugMap.findings,
    ...deletedSourceFindings(site),
    ...unreadSettings(site),
  ];
}

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');
export const sharedDir = resolve(projectRoot, '../shared');
export const corpusDir = join(sharedDir, 'corpus');

/** For `runIf`: a test of what only these systems have, such as signals and file modes. */
export const isPosix = process.platform !== 'win32';
export const isLinux = process.platform === 'linux';

/** For `describe.skipIf(lacks(...))`. It names what is missing, and in CI nothing may be missing. */
export function lacks(what: string, present: unknown): boolean {
  if (present) return false;
  if (process.env.CI) throw new Error(`This test needs ${what}, and CI may not skip it.`);
  console.warn(`Skipped: no ${what}.`);
  return true;
}

export const lacksCorpus = () => lacks('corpus (../shared/corpus)', existsSync(corpusDir));
export const lacksJudge = () => lacks('Mintlify judge (../shared/judge)', existsSync(join(sharedDir, 'judge/run')));

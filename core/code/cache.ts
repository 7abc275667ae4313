import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { version } from '../../package.json';
import { cacheFolder } from '../base/user-folders';
import { contentHash } from '../files/text';
import { writeInside } from '../files/write';
import { UserError } from '../model/errors';
import type { FileScan } from './types';

// A built chunk has the hash of its code in its name, so a new build never trusts an older one's results.
const BUILD = `${version} ${import.meta.url}`;

const cacheFile = (root: string): string => `scans/${contentHash(`${posix.dirname(import.meta.url)} ${root}`)}.json`;

/** The last scan of a folder, by path. Empty when there is none, or it is damaged. */
export function readCache(root: string): Map<string, FileScan> {
  try {
    const stored = readFileSync(join(cacheFolder(), cacheFile(root)), 'utf8');
    const json = stored.slice(stored.indexOf('\n') + 1);
    if (!stored.startsWith(`${contentHash(BUILD + json)}\n`)) return new Map();
    return new Map((JSON.parse(json) as FileScan[]).map((scan) => [scan.file, scan]));
  } catch {
    return new Map();
  }
}

export function writeCache(root: string, files: readonly FileScan[]): void {
  const json = JSON.stringify(files);
  try {
    writeInside(cacheFolder(), cacheFile(root), `${contentHash(BUILD + json)}\n${json}`);
  } catch (error) {
    // A cache that cannot be written only makes the next scan slower.
    if (!(error instanceof UserError)) throw error;
  }
}

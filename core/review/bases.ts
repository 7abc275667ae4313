// What Galley wrote, kept by its hash in the user's cache, as the base of a later three-way merge.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../files/text';
import { cacheFolder } from './user-folders';

const fileFor = (hash: string): string => join(cacheFolder(), 'written', hash);

export function recallBase(hash: string): string | undefined {
  if (!/^[\da-f]{16}$/.test(hash) || !existsSync(fileFor(hash))) return undefined;
  const text = readFileSync(fileFor(hash), 'utf8');
  return contentHash(text) === hash ? text : undefined;
}

/** Gives the text's hash. */
export function rememberBase(text: string): string {
  const hash = contentHash(text);
  if (recallBase(hash) !== undefined) return hash;
  try {
    mkdirSync(join(cacheFolder(), 'written'), { recursive: true });
    writeFileSync(fileFor(hash), text);
  } catch {
    // The disk may be full. Without a base, an outside edit is shown as a conflict.
  }
  return hash;
}

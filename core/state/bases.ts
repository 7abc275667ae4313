// What Galley wrote, kept by its hash in the user's cache, as the base of a later three-way merge.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../base/user-folders';
import { contentHash } from '../files/text';

const fileFor = (hash: string): string => join(cacheFolder(), 'written', hash);

export function recallBase(hash: string): string | undefined {
  if (!/^[\da-f]{16}$/.test(hash) || !existsSync(fileFor(hash))) return undefined;
  const text = readFileSync(fileFor(hash), 'utf8');
  return contentHash(text) === hash ? text : undefined;
}

/** Gives the text's hash. */
export function rememberBase(text: string, hash = contentHash(text)): string {
  const file = fileFor(hash);
  try {
    if (existsSync(file) && readFileSync(file, 'utf8') === text) return hash;
    if (!existsSync(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch {
    // The disk may be full. Without a base, an outside edit is shown as a conflict.
  }
  return hash;
}

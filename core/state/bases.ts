// What Galley wrote, kept by its hash in the user's cache, as the base of a later three-way merge.
import { DiskCache } from '../files/disk-cache';
import { contentHash } from '../files/text';

/** Where a base is missing, an outside edit is shown as a conflict. */
const BASES = new DiskCache('written');

export function recallBase(hash: string): string | undefined {
  const text = /^[\da-f]{16}$/.test(hash) ? BASES.readText(hash) : undefined;
  return text !== undefined && contentHash(text) === hash ? text : undefined;
}

/** Gives the text's hash. */
export function rememberBase(text: string, hash = contentHash(text)): string {
  if (BASES.readText(hash) !== text) BASES.writeText(hash, text);
  return hash;
}

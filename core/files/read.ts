import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';

/** Undefined for a file that is over the limit. */
export function readUpTo(file: string, limit: number): Buffer | undefined {
  const descriptor = openSync(file, 'r');
  try {
    const { size } = fstatSync(descriptor);
    if (size > limit) return undefined;
    const bytes = Buffer.allocUnsafe(size);
    let filled = 0;
    for (let got = 1; got > 0 && filled < size; filled += got)
      got = readSync(descriptor, bytes, filled, size - filled, null);
    return filled === size ? bytes : bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  ENOENT: 'it has just been removed',
};

/** The sentence that tells why the system would not read a file or a folder. */
export function cannotRead(path: string, error: unknown): string {
  const { code = 'no cause' } = error as NodeJS.ErrnoException;
  const hasBadName = code === 'ENOENT' && path.includes('\uFFFD');
  const cause = hasBadName ? 'its name is not UTF-8' : (CAUSES[code] ?? `the system reported ${code}`);
  return `${path} cannot be read: ${cause}.`;
}

/** Changes when the file is written or replaced. */
export function fileStamp(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch {
    return '';
  }
}

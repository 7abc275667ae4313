import { isUtf8 } from 'node:buffer';
import { basename, posix } from 'node:path';
import { pacer } from '../base/pace';
import { DiskCache } from '../files/disk-cache';
import type { Folder } from '../files/folder';
import { contentHash, decodeText } from '../files/text';
import { readOptional } from '../git/config';
import { messageOf, UserError } from '../model/errors';
import { isGenerated, isTest, isVendored, listFiles } from './files';
import { languageOf } from './languages';
import { linkFiles } from './link';
import { scanText } from './scan-text';
import type { FileScan, Scan, ScanError } from './types';

export const MAX_SOURCE_BYTES = 4 * 1024 * 1024;
const HIDDEN = /(^|\/)\./;
/** These export something, but to a tool and not to users. */
const TOOL_CONFIG =
  /^([^/]+\.config\.[cm]?[jt]s|setup\.py|noxfile\.py|docs?\/(source\/)?conf\.py)$|(^|\/)(docusaurus\.config|sidebars|mdx-components)\.[cm]?[jt]sx?$/;

/** The last scan of each folder. */
const scans = new DiskCache('scans');

export interface ScanOptions {
  /** On by default. */
  cache?: boolean;
  signal?: AbortSignal;
  /** Called after each file that had to be parsed. */
  onProgress?: (done: number, total: number) => void;
}

const isLeftOut = (path: string): boolean =>
  HIDDEN.test(path) || TOOL_CONFIG.test(path) || isTest(path) || isVendored(path) || isGenerated(path);

/** Whether a path, from the scanned folder, may hold public code. */
export const isSource = (path: string): boolean => languageOf(path) !== undefined && !isLeftOut(path);

/** Older code is often Latin-1, in a comment or two. */
export function decodeSource(bytes: Buffer, path: string): string {
  return bytes.includes(0) || isUtf8(bytes) ? decodeText(bytes, path) : bytes.toString('latin1');
}

export async function scanFolder(
  folder: Folder,
  { cache = true, signal, onProgress }: ScanOptions = {},
): Promise<Scan> {
  const isSkipped = (path: string): boolean => isLeftOut(`${path}/`) || folder.isFile(posix.join(path, 'pyvenv.cfg'));
  const paths = listFiles(folder, isSkipped).filter(isSource).sort();
  const cached = cache ? scans.readResult<FileScan[]>(folder.root) : undefined;
  const known = new Map(cached?.map((scan) => [scan.file, scan]));
  const files: FileScan[] = [];
  const failures: ScanError[] = [];
  const pause = pacer(signal);
  for (const [index, file] of paths.entries()) {
    await pause();
    try {
      const text = decodeSource(folder.readBytes(file, MAX_SOURCE_BYTES), file);
      if (isGenerated(file, text)) continue;
      const last = known.get(file);
      const scan = last?.hash === contentHash(text) ? last : await scanText(file, text);
      if (scan) files.push(scan);
      if (scan !== last) onProgress?.(index + 1, paths.length);
    } catch (error) {
      const message = error instanceof UserError ? error.message : `${file} could not be scanned: ${messageOf(error)}`;
      failures.push({ file, line: 1, message });
    }
  }
  const hasChanged = files.length !== known.size || files.some((scan) => scan !== known.get(scan.file));
  if (cache && hasChanged) scans.writeResult(folder.root, files);
  const scan = linkFiles(files, {
    name: basename(folder.root),
    read: (path) => (folder.isFile(path) ? readOptional(folder.absolute(path)) : undefined),
  });
  const errors = [...scan.errors, ...failures].sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  return { ...scan, errors };
}

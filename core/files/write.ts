import * as fs from 'node:fs';
import { dirname, join, posix, resolve, relative, win32 } from 'node:path';
import { UserError } from '../model/errors';
import { below, GIT_FOLDER, isWithinReach } from './folder';
import { sweepTemporaries, temporaryName } from './leftovers';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space and try again',
  EDQUOT: 'the disk quota is used up. Free some space and try again',
  EFBIG: 'it is larger than this disk or account allows',
  EACCES: 'permission is denied. Make the folder writable, or choose another target',
  EPERM: 'permission is denied. Make the folder writable, or choose another target',
  EROFS: 'the disk is read-only. Choose another target',
  EBUSY: 'another program has it open. Close it there and try again',
  EISDIR: 'a folder has that name',
  ENOTDIR: 'a file is where one of its folders should be',
  EEXIST: 'a file is where one of its folders should be',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'a symbolic link on its path loops',
};

/** Some network file systems cannot sync a folder. */
const CANNOT_SYNC = ['EINVAL', 'ENOTSUP'];

const PLAIN_PATH = /^(?:\.galley\/)?\w[\w.-]*(?:\/\w[\w.-]*)*$/;

/** The folders that this process has written in. */
const swept = new Set<string>();

/** Whether a path, judged by its text alone, names a file below its root and outside `.git`. */
export function staysInside(path: string): boolean {
  if (PLAIN_PATH.test(path)) return true;
  if (path.includes('\0') || win32.isAbsolute(path) || /^[a-z]:/i.test(path)) return false;
  const parts = posix.normalize(path.replaceAll('\\', '/')).split('/');
  return parts[0] !== '..' && parts[0] !== '.' && !parts.some((part) => GIT_FOLDER.test(part));
}

interface WriteOptions {
  /** It also outlasts a power cut. */
  durable?: boolean;
  /** The folders that are known to exist with no link on their path. It is added to. */
  plainFolders?: Set<string>;
}

/** Replaces a file in one step, so that a crash leaves the old content or the new. */
export function writeInside(
  root: string,
  relativePath: string,
  content: string | Uint8Array,
  { durable = false, plainFolders }: WriteOptions = {},
): void {
  explaining(relativePath, 'written', () => {
    const { file, existing } = prepare(root, relativePath, plainFolders);
    const folder = dirname(file);
    if (!swept.has(folder)) sweepTemporaries(folder);
    swept.add(folder);
    const temporary = below(folder, temporaryName());
    const descriptor = fs.openSync(temporary, 'wx');
    try {
      try {
        if (existing) fs.fchmodSync(descriptor, existing.mode & 0o777);
        fs.writeFileSync(descriptor, content);
        if (durable) fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      moveOver(temporary, file);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
    if (durable) syncFolder(folder);
  });
}

/** On Windows a virus scanner or an indexer holds a new file for a moment. */
function moveOver(temporary: string, file: string): void {
  for (let triesLeft = process.platform === 'win32' ? 10 : 0; ; triesLeft--) {
    try {
      return fs.renameSync(temporary, file);
    } catch (error) {
      const isHeld = ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '');
      if (!isHeld || triesLeft === 0) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

/** Finds where a file really goes, and makes its folder. Most paths have no link on them, which two calls can tell. */
function prepare(root: string, path: string, plainFolders?: Set<string>): { file: string; existing?: fs.Stats } {
  const named = below(root, path);
  const folder = dirname(named);
  if (staysInside(path) && (plainFolders?.has(folder) || isReal(folder))) {
    plainFolders?.add(folder);
    const existing = fs.lstatSync(named, { throwIfNoEntry: false });
    if (!existing?.isSymbolicLink()) return { file: named, existing };
  }
  const file = locate(root, path);
  fs.mkdirSync(dirname(file), { recursive: true });
  return { file, existing: fs.statSync(file, { throwIfNoEntry: false }) };
}

function isReal(folder: string): boolean {
  try {
    return fs.realpathSync.native(folder) === folder;
  } catch {
    return false;
  }
}

/** Gives a file another name in one step. Of a symbolic link, only the link moves. */
export function renameInside(root: string, from: string, to: string): void {
  explaining(to, 'written', () => moveOver(entryOf(root, from), entryOf(root, to)));
}

const entryOf = (root: string, path: string): string => join(locate(root, path, dirname), posix.basename(path));

/** Removes a file, if it is there. Of a symbolic link, only the link goes. */
export function removeInside(root: string, relativePath: string): void {
  explaining(relativePath, 'removed', () => {
    const entry = entryOf(root, relativePath);
    if (fs.lstatSync(entry, { throwIfNoEntry: false })) fs.unlinkSync(entry);
  });
}

/** Where a path, or the `part` of it that is asked for, really is once symbolic links are followed. */
function locate(root: string, path: string, part = (whole: string): string => whole): string {
  if (!staysInside(path)) throw new UserError(`${path} is outside the target folder or in .git, so it is left alone.`);
  const realRoot = realPathOf(resolve(root));
  const real = realRoot && realPathOf(part(join(realRoot, path)));
  if (!realRoot || !real || !isWithinReach(realRoot, real)) {
    throw new UserError(`${path} is behind a symbolic link that leaves the target folder, so it is left alone.`);
  }
  return real;
}

/** The real path of something that may not exist yet. Undefined behind a link that leads nowhere. */
function realPathOf(path: string): string | undefined {
  if (fs.lstatSync(path, { throwIfNoEntry: false })) {
    return fs.statSync(path, { throwIfNoEntry: false }) && fs.realpathSync.native(path);
  }
  const parent = dirname(path) === path ? undefined : realPathOf(dirname(path));
  return parent && join(parent, relative(dirname(path), path));
}

/** Makes files and folders that are already written outlast a power cut, without holding up the process. */
export async function flushToDisk(root: string, paths: readonly string[]): Promise<void> {
  const left = [...paths];
  const work = async (): Promise<void> => {
    for (let path = left.pop(); path !== undefined; path = left.pop()) {
      // It may have been removed since, and Windows flushes only what is open for writing, which a folder cannot be.
      const mode = process.platform === 'win32' ? 'r+' : 'r';
      const file = await fs.promises.open(join(root, path), mode).catch(() => undefined);
      try {
        await file?.sync();
      } catch (error) {
        if (!CANNOT_SYNC.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      } finally {
        await file?.close();
      }
    }
  };
  await Promise.all([work(), work()]);
}

function syncFolder(folder: string): void {
  // Windows cannot open a folder.
  if (process.platform === 'win32') return;
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!CANNOT_SYNC.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Why the system refused a write, and what to do about it. */
export function causeOf(error: unknown): string | undefined {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
}

function explaining(path: string, verb: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new UserError(`${path} cannot be ${verb}: ${causeOf(error) ?? `the system reported ${code}`}.`);
  }
}

import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isInside } from '../files/folder';
import { contentHash, decodeText } from '../files/text';
import { removeInside, writeInside } from '../files/write';
import { UserError } from '../model/errors';

/** The real path of something that may not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

/** Gives undefined in place of a UserError, for a fault that the page's own findings will report. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The target folder as it is right now. Unlike a Folder, it remembers nothing that it has read. */
export class Target {
  readonly root: string;
  /** The hash that each file was left with, or undefined for one that was removed. */
  private readonly ownWrites = new Map<string, string | undefined>();

  /** Folders that were made for those files, until their making has been noticed. */
  private readonly ownFolders = new Set<string>();

  constructor(root: string) {
    this.root = realPath(root);
    if (existsSync(this.root) && !statSync(this.root).isDirectory()) {
      throw new UserError(`${root} is a file. The target must be a folder.`);
    }
  }

  has(path: string): boolean {
    const file = join(this.root, path);
    return existsSync(file) && statSync(file).isFile() && isInside(this.root, realpathSync.native(file));
  }

  /** Two names may be one file where letter case does not count. */
  isSameFile(a: string, b: string): boolean {
    return realPath(join(this.root, a)) === realPath(join(this.root, b));
  }

  bytes(path: string): Buffer | undefined {
    if (!this.has(path)) return undefined;
    try {
      return readFileSync(join(this.root, path));
    } catch (error) {
      throw new UserError(`${path} cannot be read (${(error as NodeJS.ErrnoException).code ?? 'unknown cause'}).`);
    }
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && decodeText(bytes, path);
  }

  /** Undefined for a file that is missing or cannot be read. */
  hash(path: string): string | undefined {
    const bytes = ifReadable(() => this.bytes(path));
    return bytes && contentHash(bytes);
  }

  write(path: string, content: string | Uint8Array, durable = false): void {
    for (let at = dirname(join(this.root, path)); !existsSync(at); at = dirname(at)) this.ownFolders.add(at);
    writeInside(this.root, path, content, { durable });
    this.ownWrites.set(path, contentHash(content));
  }

  remove(path: string): void {
    if (!this.has(path)) return;
    removeInside(this.root, path);
    this.ownWrites.set(path, undefined);
  }

  /** Whether a file is just as this process left it, so that a notice of its change is no news. */
  isOwnWrite(path: string): boolean {
    if (this.ownFolders.delete(join(this.root, path))) return true;
    if (this.ownWrites.has(path) && this.ownWrites.get(path) === this.hash(path)) return true;
    this.ownWrites.delete(path);
    return false;
  }
}

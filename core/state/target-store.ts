import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { below, GIT_FOLDER, isWithinReach } from '../files/folder';
import { cannotRead } from '../files/read';
import { contentHash, decodeText } from '../files/text';
import { removeInside, renameInside, writeInside } from '../files/write';
import { ifReadable, UserError } from '../model/errors';
import { Journal, JOURNALLED_FOLDER } from './journal';

/** The real path of something that may not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

interface Staged {
  onDisk?: Buffer;
  content?: Buffer;
  isChanged?: boolean;
}

/** The target folder as it is right now. Unlike a Folder, it remembers nothing that it has read. */
export class TargetStore {
  readonly root: string;
  readonly journal: Journal;
  /** The files that the open transaction has read or written. */
  private staged?: Map<string, Staged>;
  /** The hash that each file was left with, or undefined for one that was removed. */
  private readonly ownWrites = new Map<string, string | undefined>();

  /** Folders that were made for those files, until their making has been noticed. */
  private readonly ownFolders = new Set<string>();

  /** Folders with no link on their path. They are remembered only for the length of one job. */
  private plainFolders?: Set<string>;
  /** The hashes of the state files that such a job has written, and undefined for those that it found absent. */
  private heldStates?: Map<string, string | undefined>;

  constructor(root: string) {
    this.root = realPath(root);
    if (existsSync(this.root) && !statSync(this.root).isDirectory()) {
      throw new UserError(`${root} is a file. The target must be a folder.`);
    }
    this.journal = new Journal({
      root: this.root,
      read: (path) => this.readDisk(path),
      put: (path, content, durable) => this.putOnDisk(path, content, durable),
    });
  }

  /**
   * For a job over many files, until the function that this gives is called. Each folder is searched for links once. With
   * the lock, no other Galley can change the review state, so what is known of it is not read again.
   */
  hold({ isLocked = false } = {}): () => void {
    this.plainFolders = new Set();
    this.heldStates = isLocked ? new Map() : undefined;
    this.journal.isHeld = isLocked;
    return () => {
      this.plainFolders = this.heldStates = undefined;
      this.journal.isHeld = false;
    };
  }

  has(path: string): boolean {
    const mayDiffer = path.startsWith(JOURNALLED_FOLDER) && (this.staged?.has(path) || this.journal.size > 0);
    return mayDiffer ? this.bytes(path) !== undefined : this.isOnDisk(path);
  }

  /** The names in a folder on disk. */
  list(path: string): string[] {
    return this.statInside(path)?.isDirectory() ? readdirSync(join(this.root, path)) : [];
  }

  /** Two names may be one file where letter case does not count. */
  isSameFile(a: string, b: string): boolean {
    return realPath(join(this.root, a)) === realPath(join(this.root, b));
  }

  bytes(path: string): Buffer | undefined {
    if (!path.startsWith(JOURNALLED_FOLDER)) return this.readDisk(path);
    if (this.heldStates?.has(path) && this.heldStates.get(path) === undefined) return undefined;
    const { content } = this.stateFile(path);
    if (!content) this.heldStates?.set(path, undefined);
    return content;
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && decodeText(bytes, path);
  }

  /** Undefined for a file that is missing or cannot be read. */
  hash(path: string): string | undefined {
    if (this.heldStates?.has(path)) return this.heldStates.get(path);
    const bytes = ifReadable(() => this.bytes(path));
    return bytes && contentHash(bytes);
  }

  write(path: string, content: string | Uint8Array, durable = false): void {
    this.put(path, content, durable);
  }

  /** Replaces a page and changes its name, so that no crash leaves it under both. */
  writeRenamed(from: string, to: string, content: string | Uint8Array): void {
    this.putOnDisk(from, content, true);
    renameInside(this.root, from, to);
    this.ownWrites.set(from, undefined).set(to, contentHash(content));
  }

  remove(path: string): void {
    if (this.has(path)) this.put(path, undefined, false);
  }

  /** The review state that `work` writes is saved whole or not at all. Hold the lock, and apply the journal afterwards. */
  async transaction(work: () => Promise<void>): Promise<void> {
    const staged = (this.staged = new Map<string, Staged>());
    try {
      await work();
    } finally {
      this.staged = undefined;
    }
    const changed = [...staged].filter(([, { isChanged }]) => isChanged);
    if (changed.length > 1)
      this.journal.add(changed.map(([path, { onDisk, content }]) => ({ path, onDisk, text: content?.toString() })));
    else for (const [path, { content }] of changed) this.put(path, content, true);
  }

  /** Whether a file is just as this process left it, so that a notice of its change is no news. */
  isOwnWrite(path: string): boolean {
    if (this.ownFolders.delete(join(this.root, path))) return true;
    if (!this.ownWrites.has(path)) return false;
    const bytes = ifReadable(() => this.readDisk(path));
    if (this.ownWrites.get(path) === (bytes && contentHash(bytes))) return true;
    this.ownWrites.delete(path);
    return false;
  }

  private stateFile(path: string): Staged {
    const file = this.staged?.get(path) ?? this.journal.read(path);
    this.staged?.set(path, file);
    return file;
  }

  private put(path: string, content: string | Uint8Array | undefined, durable: boolean): void {
    const isState = path.startsWith(JOURNALLED_FOLDER);
    if (isState && this.staged) {
      const bytes = content === undefined ? undefined : Buffer.from(content);
      Object.assign(this.stateFile(path), { content: bytes, isChanged: true });
      return;
    }
    this.putOnDisk(path, content, durable);
    if (!isState) return;
    this.heldStates?.set(path, this.ownWrites.get(path));
    this.journal.noteWrite(path, content);
  }

  private isOnDisk(path: string): boolean {
    return this.statInside(path)?.isFile() ?? false;
  }

  private statInside(path: string): Stats | undefined {
    const file = below(this.root, path);
    try {
      const stats = lstatSync(file, { throwIfNoEntry: false });
      const folder = file.slice(0, file.lastIndexOf(sep));
      if (!stats || (stats.isFile() && this.plainFolders?.has(folder) && !GIT_FOLDER.test(basename(file))))
        return stats;
      const real = realpathSync.native(file);
      if (!isWithinReach(this.root, real)) return undefined;
      if (real === file && stats.isFile()) this.plainFolders?.add(folder);
      return stats.isSymbolicLink() ? statSync(file) : stats;
    } catch {
      // A link that loops, or a file in place of a folder. Writing there reports it.
      return undefined;
    }
  }

  private readDisk(path: string): Buffer | undefined {
    if (!this.isOnDisk(path)) return undefined;
    try {
      return readFileSync(below(this.root, path));
    } catch (error) {
      throw new UserError(cannotRead(path, error));
    }
  }

  private putOnDisk(path: string, content: string | Uint8Array | undefined, durable: boolean): void {
    if (content === undefined) removeInside(this.root, path);
    else {
      const folder = dirname(below(this.root, path));
      const isPlain = this.plainFolders?.has(folder);
      for (let at = folder; !isPlain && !existsSync(at); at = dirname(at)) this.ownFolders.add(at);
      writeInside(this.root, path, content, { durable, plainFolders: this.plainFolders });
    }
    this.ownWrites.set(path, content === undefined ? undefined : contentHash(content));
  }
}

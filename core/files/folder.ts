import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { UserError } from '../model/errors';
import { cannotRead, readUpTo } from './read';
import { decodeText, MAX_PAGE_BYTES } from './text';

export type EntryKind = 'file' | 'folder';

// Windows ignores case and trailing dots and spaces, and has a short name for the folder too.
export const GIT_FOLDER = /^(\.git|git~1)[. ]*$/i;

/** Links to links can reach one folder by more paths than could ever be walked. */
const VISITS_BY_LINK = 64;

/** Lies beside an unpacked zip, which belongs to no repository that happens to hold the cache. */
export const UNPACKED_MARK = '.galley-unpacked.json';

export const isZip = (path: string): boolean => /\.zip$/i.test(path) && existsSync(path) && statSync(path).isFile();

export function isInside(parent: string, child: string): boolean {
  const path = relative(parent, child);
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

/** Inside, and not in `.git`, which holds credentials and programs. Both paths must be real ones. */
export function isWithinReach(root: string, path: string): boolean {
  const isBelow = path.startsWith(root + sep);
  const parts = (isBelow ? path.slice(root.length + 1) : relative(root, path)).split(sep);
  return (isBelow || isInside(root, path)) && !parts.some((part) => GIT_FOLDER.test(part));
}

// Few paths have an empty, `.` or `..` part, and each is looked at many times.
const UNTIDY = /(^|\/)\.{0,2}(\/|$)/;

/** With no slash at the end. */
const normalise = (path: string): string => (UNTIDY.test(path) ? posix.normalize(path).replace(/\/$/, '') : path);

/** A quicker `join`, for a root that is already resolved. */
export function below(root: string, path: string): string {
  return sep !== '/' || root === '/' || UNTIDY.test(path) ? join(root, path) : `${root}/${path}`;
}

/** The top of the git work tree that holds a folder. */
export function repositoryRoot(folder: string): string | undefined {
  for (let at = folder; ; at = dirname(at)) {
    if (existsSync(join(at, '.git'))) return at;
    if (at === dirname(at) || existsSync(join(at, UNPACKED_MARK))) return undefined;
  }
}

/**
 * A read-only view of a folder. Paths are relative and use `/`. They may climb out of the folder, but whatever
 * lies outside its git repository, by `..` or by a symlink, does not exist here, nor does `.git`. Letter case
 * always matters. Listings are remembered: make a new Folder to see later changes on disk.
 */
export class Folder {
  readonly root: string;
  /** The folders that a walk had to leave out, each with the reason. */
  readonly leftOut = new Map<string, string>();
  private readonly refusals = new Map<string, string>();
  private readonly boundary: string;
  private readonly listings = new Map<string, Map<string, EntryKind>>();

  constructor(root: string) {
    this.root = existsSync(root) ? realpathSync.native(root) : resolve(root);
    this.boundary = repositoryRoot(this.root) ?? this.root;
  }

  absolute(path: string): string {
    return below(this.root, path);
  }

  kindOf(path: string): EntryKind | undefined {
    const clean = normalise(path);
    const slash = clean.lastIndexOf('/');
    const name = clean.slice(slash + 1);
    if (name === '.' || name === '..') return this.realPath(clean) === undefined ? undefined : 'folder';
    return this.entries(slash < 0 ? '.' : clean.slice(0, slash) || '/').get(name);
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === 'file';
  }

  isFolder(path: string): boolean {
    return this.kindOf(path) === 'folder';
  }

  /** The names in a folder, sorted. Empty when there is no such folder. */
  entries(path: string): ReadonlyMap<string, EntryKind> {
    const clean = this.listings.has(path) ? path : normalise(path);
    let listing = this.listings.get(clean);
    if (!listing) this.listings.set(clean, (listing = this.list(clean)));
    return listing;
  }

  /** Every file below a folder, as paths from the root, leaving out `node_modules`. */
  walk(path = '.', skipFolder?: (path: string) => boolean): string[] {
    const files: string[] = [];
    const visits = new Map<string, number>();
    const visit = (folder: string, ancestors: string[]): void => {
      const real = this.realPath(folder);
      if (real === undefined || ancestors.includes(real)) return;
      if (real !== resolve(this.root, folder)) {
        const count = (visits.get(real) ?? 0) + 1;
        if (count > VISITS_BY_LINK) return;
        visits.set(real, count);
      }
      for (const [name, kind] of this.entries(folder)) {
        const child = folder === '.' ? name : `${folder}/${name}`;
        if (kind === 'file') files.push(child);
        else if (name !== 'node_modules' && !skipFolder?.(child)) visit(child, [...ancestors, real]);
      }
      const refusal = this.refusals.get(folder);
      if (refusal) this.leftOut.set(folder, refusal);
    };
    visit(normalise(path) || '.', []);
    return files;
  }

  /** Why it cannot be told whether a file is there, if one of its folders cannot be read. */
  refusalAbove(path: string): string | undefined {
    if (this.isFile(path)) return undefined;
    return [...this.refusals].find(([folder]) => path.startsWith(`${folder}/`))?.[1];
  }

  size(path: string): number {
    return statSync(this.existingFile(path)).size;
  }

  readBytes(path: string, limit = Infinity): Buffer {
    const file = this.existingFile(path);
    try {
      const bytes = limit === Infinity ? readFileSync(file) : readUpTo(file, limit);
      if (bytes) return bytes;
    } catch (error) {
      throw new UserError(cannotRead(path, error));
    }
    throw new UserError(`${path} is over the limit of ${limit / 1024 / 1024} MB. Split it into smaller files.`);
  }

  /** Throws a UserError for a file that is missing, over the size limit or not text. */
  readText(path: string): string {
    return decodeText(this.readBytes(path, MAX_PAGE_BYTES), path);
  }

  /** For a first look at a file, without its byte order mark. One that cannot be read is reported when its turn comes. */
  textOrEmpty(path: string): string {
    try {
      return this.readText(path).replace(/^\uFEFF/, '');
    } catch {
      return '';
    }
  }

  private existingFile(path: string): string {
    if (!this.isFile(path)) throw new UserError(`${path} does not exist in the opened folder.`);
    return this.absolute(path);
  }

  private realPath(path: string): string | undefined {
    try {
      const real = realpathSync.native(this.absolute(path));
      return isWithinReach(this.boundary, real) ? real : undefined;
    } catch {
      return undefined;
    }
  }

  private list(path: string): Map<string, EntryKind> {
    const listing = new Map<string, EntryKind>();
    if (posix.isAbsolute(path) || !this.isFolder(path)) return listing;
    let found: Dirent[];
    try {
      found = readdirSync(this.absolute(path), { withFileTypes: true });
    } catch (error) {
      this.refusals.set(path, cannotRead(path, error));
      return listing;
    }
    for (const entry of found.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (GIT_FOLDER.test(entry.name)) continue;
      const real = entry.isSymbolicLink() ? this.realPath(posix.join(path, entry.name)) : undefined;
      const stats = real === undefined ? entry : statSync(real);
      if (stats.isFile()) listing.set(entry.name, 'file');
      else if (stats.isDirectory()) listing.set(entry.name, 'folder');
    }
    return listing;
  }
}

import { Folder, type EntryKind } from './folder';
import { fileStamp } from './read';
import { contentHash, MAX_PAGE_BYTES } from './text';

/** A file that was read, or a folder that was listed (its path ends in `/`), and how it stood then. */
export type FileDependency = [path: string, stamp: string];

const MOST_KEPT = 64 * 1024 * 1024;

/** A source folder that notes what was looked at besides each page's own file, since any page may depend on that. */
export class ReadTrackingFolder extends Folder {
  readonly dependencies = new Map<string, string>();
  /** Until this is known, every file may be a page. */
  private isPage?: (path: string) => boolean;
  /** What has been read until then. Opening a site reads each page more than once. */
  private readonly readEarly = new Map<string, Buffer | undefined>();
  private bytesKept = 0;
  private openingHashes = new Map<string, string>();
  private readonly listed = new Set<string>();
  private inHand?: string;
  private readonly unsent: FileDependency[] = [];

  /** The target may come into being inside the source, which is no change to the source. */
  constructor(
    root: string,
    private readonly targetRoot: string,
  ) {
    super(root);
  }

  knowPages(isPage: (path: string) => boolean): void {
    this.isPage = isPage;
    for (const [path, bytes] of this.readEarly) {
      this.noteFile(path);
      if (bytes && isPage(path)) this.openingHashes.set(path, contentHash(bytes));
    }
    this.readEarly.clear();
  }

  /** Of the pages as they were when the site was opened. They are given once, since they grow old. */
  takeOpeningHashes(): ReadonlyMap<string, string> {
    const hashes = this.openingHashes;
    this.openingHashes = new Map();
    return hashes;
  }

  /** Another page that `work` reads is noted like any other file. */
  forPage<T>(path: string, work: () => T): T {
    const outer = this.inHand;
    this.inHand = path;
    try {
      return work();
    } finally {
      this.inHand = outer;
    }
  }

  override entries(path: string): ReadonlyMap<string, EntryKind> {
    const entries = super.entries(path);
    if (!this.listed.has(path)) {
      this.listed.add(path);
      this.note(`${path || '.'}/`);
    }
    return entries;
  }

  override size(path: string): number {
    this.noteFile(path);
    return super.size(path);
  }

  override readBytes(path: string, limit?: number): Buffer {
    this.noteFile(path);
    if (this.isPage || limit !== MAX_PAGE_BYTES) return super.readBytes(path, limit);
    const kept = this.readEarly.get(path);
    if (kept) return kept;
    const bytes = super.readBytes(path, limit);
    if ((this.bytesKept += bytes.length) < MOST_KEPT) this.readEarly.set(path, bytes);
    return bytes;
  }

  stampOf(path: string): string {
    if (!path.endsWith('/')) return this.isFile(path) ? fileStamp(this.absolute(path)) : '';
    const entries = [...super.entries(path)].filter(([name]) => this.absolute(path + name) !== this.targetRoot);
    return contentHash(entries.join('/'));
  }

  /** Those made since the last call. */
  takeNewDependencies(): FileDependency[] {
    return this.unsent.splice(0);
  }

  /** Takes in what another thread, or an earlier run, looked at. */
  addDependencies(dependencies: Iterable<FileDependency>): void {
    for (const [path, stamp] of dependencies) if (!this.dependencies.has(path)) this.dependencies.set(path, stamp);
  }

  private noteFile(path: string): void {
    if (!this.isPage) this.readEarly.set(path, this.readEarly.get(path));
    else if (!this.isPage(path) || (this.inHand ?? path) !== path) this.note(path);
  }

  private note(path: string): void {
    if (this.dependencies.has(path)) return;
    const stamp = this.stampOf(path);
    this.dependencies.set(path, stamp);
    this.unsent.push([path, stamp]);
  }
}

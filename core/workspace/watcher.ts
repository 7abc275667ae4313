import { existsSync, readdirSync, statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { isInside, repositoryRoot } from '../files/folder';
import type { Site } from '../run/site';
import { realPath } from '../state/target-store';

/** A checkout or a save comes as a burst of events. */
const QUIET_MS = 150;
const NOISE = /^(\.git|node_modules|\.DS_Store|\.galley-.*\.tmp|\.#.*|.*~|.*\.sw[a-p]|4913)$/;

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function subfolders(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries
      .filter((entry) => entry.isDirectory() && !NOISE.test(entry.name))
      .map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

/** The folders of pages and those above them, whether or not they exist yet. A repo may hold far more than its docs. */
function pageFolders({ from, target, proposer, store }: Site): string[] {
  const folders = new Set([from.root]);
  const addAbove = (root: string, path: string): void => {
    for (let at = dirname(join(root, path)); !folders.has(at); at = dirname(at)) {
      folders.add(at);
      if (at === root || !isInside(root, at)) break;
    }
  };
  for (const { sourcePath, stem } of proposer.units) {
    addAbove(from.root, sourcePath);
    addAbove(target.root, stem);
    addAbove(target.root, store.fileOf(sourcePath));
  }
  return [...folders];
}

/** Those of `folders` that exist, the ones just inside them, and the nearest to the target. */
function foldersToWatch(folders: string[], { from, target }: Site): Set<string> {
  const roots = [repositoryRoot(from.root) ?? from.root, target.root];
  const isOwn = (folder: string): boolean =>
    existsSync(folder) && roots.some((root) => isInside(root, realPath(folder)));
  const all = new Set(folders.filter(isOwn).flatMap((folder) => [folder, ...subfolders(folder)]));
  let nearest = target.root;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  return all.add(nearest);
}

/** Calls back when files have changed in a site's folders. */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly changed = new Set<string>();
  private pageFolders: string[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly onChange: () => void) {}

  /** Call it again whenever the site has been reopened. */
  follow(site: Site): void {
    this.pageFolders = pageFolders(site);
    const folders = foldersToWatch(this.pageFolders, site);
    for (const folder of this.watchers.keys()) if (!folders.has(folder)) this.drop(folder);
    this.add(folders, site);
  }

  /** For folders made since `follow`, as the first decision in a folder does. It spares a look at all the others. */
  followNew(made: string[], site: Site): void {
    const near = this.pageFolders.filter((folder) =>
      made.some((one) => folder === dirname(one) || `${folder}${sep}`.startsWith(`${one}${sep}`)),
    );
    this.add(foldersToWatch(near, site), site);
  }

  private add(folders: Set<string>, site: Site): void {
    for (const folder of folders) {
      if (this.watchers.has(folder)) continue;
      // Above a target that is yet to be made, only its making is of interest.
      const isOutside =
        !isInside(site.target.root, folder) && !isInside(site.from.root, folder) && isInside(folder, site.target.root);
      try {
        const watcher = watch(folder, { persistent: false }, (event, name) => {
          const path = join(folder, name ?? '');
          // A folder that is replaced takes its watcher with it.
          if (event === 'rename') this.drop(name === basename(folder) && !existsSync(path) ? folder : path);
          else if (this.watchers.has(path)) return;
          if (!NOISE.test(name ?? '') && (!isOutside || isInside(path, site.target.root))) this.notice(path);
        });
        this.watchers.set(
          folder,
          watcher.on('error', () => this.drop(folder)),
        );
      } catch {
        // The system has no watches left, or the folder has just gone. Pages are still read afresh when they are used.
      }
    }
  }

  /** The absolute paths that have changed since this was last called. */
  takeChanges(): { paths: string[]; newFolders: string[] } {
    const paths = [...this.changed];
    this.changed.clear();
    return { paths, newFolders: paths.filter(isFolder) };
  }

  close(): void {
    clearTimeout(this.timer);
    for (const folder of this.watchers.keys()) this.drop(folder);
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private notice(path: string): void {
    this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onChange, QUIET_MS).unref();
  }
}

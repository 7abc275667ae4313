import { relativePath } from '../base/paths';
import type { Site } from '../run/site';
import type { Watcher } from './watcher';

/** The pages whose review state someone else may have changed. Undefined when other files have changed too. */
export function changedStates(site: Site, watcher: Watcher): string[] | undefined {
  const { target, store, units } = site;
  const inTarget = (path: string): string => relativePath(target.root, path);
  const { paths, newFolders } = watcher.takeChanges();
  const news = paths.map(inTarget).filter((path) => !target.isOwnWrite(path));
  const ids = news.flatMap((path) => store.idOf(path) ?? []);
  if (ids.length < news.length) return undefined;
  if (newFolders.length === 0) return ids;
  watcher.followNew(newFolders, site);
  // Another window may have written in a new folder before it was watched.
  const prefixes = newFolders.map(inTarget).map((folder) => (folder === '' ? '' : `${folder}/`));
  return [...ids, ...[...units.keys()].filter((id) => prefixes.some((prefix) => store.fileOf(id).startsWith(prefix)))];
}

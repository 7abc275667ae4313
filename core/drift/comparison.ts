import { basename } from 'node:path';
import { repositoryRoot, type Folder } from '../files/folder';
import { History, type Tree } from '../git/history';
import { UserError } from '../model/errors';
import { resolveRevision } from './bases';
import { assignCommits } from './blame';
import { compareTrees } from './difference';
import { Sources } from './sources';
import type { ApiDifference, DriftOptions } from './types';

/** The newer side of a comparison. */
export interface CurrentTree {
  folder: Folder;
  sources: Sources;
  head: string;
  tree: Tree;
}

export async function openCurrentTree(folder: Folder, { staged, signal }: DriftOptions): Promise<CurrentTree> {
  if (repositoryRoot(folder.root) === undefined) {
    throw new UserError(`${folder.root} is not in a git repository, so there is no history to compare.`);
  }
  const history = new History(folder.root);
  const head = await history.head();
  if (!head && !staged) throw new UserError('This repository has no commits, so there is no history to compare.');
  const tree = staged || !head ? await history.stagedTree() : await history.tree(head);
  return { folder, sources: new Sources(history, basename(folder.root), signal), head: head ?? '', tree };
}

/** How the public API differs between a revision and HEAD. Throws a UserError for one that the clone lacks. */
export async function apiDifference(folder: Folder, since: string, signal?: AbortSignal): Promise<ApiDifference> {
  const { sources, head, tree } = await openCurrentTree(folder, { signal });
  const from = await resolveRevision(sources.history, since);
  const difference = await compareTrees(sources, await sources.history.tree(from), tree);
  await assignCommits(sources, `${from}..${head}`, difference.changes);
  return difference;
}

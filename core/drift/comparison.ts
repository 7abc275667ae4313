import { basename } from 'node:path';
import { repositoryRoot, type Folder } from '../files/folder';
import { History, type Tree } from '../git/history';
import { UserError } from '../model/errors';
import { resolveRevision } from './bases';
import { assignCommits } from './blame';
import { compareTrees } from './difference';
import { Sources } from './sources';
import type { ApiDifference } from './types';

export interface Revisions {
  from: string;
  /** HEAD by default. */
  to?: string;
  /** Compares with the staged files instead of `to`. */
  staged?: boolean;
  signal?: AbortSignal;
}

/** The newer side of a comparison. */
export interface CurrentTree {
  sources: Sources;
  head: string;
  tree: Tree;
}

export async function openCurrentTree(
  folder: Folder,
  { to, staged, signal }: Omit<Revisions, 'from'>,
): Promise<CurrentTree> {
  if (repositoryRoot(folder.root) === undefined) {
    throw new UserError(`${folder.root} is not in a git repository, so there is no history to compare.`);
  }
  const history = new History(folder.root);
  const head = to === undefined ? await history.head() : await resolveRevision(history, to);
  if (!head && !staged) throw new UserError('This repository has no commits, so there is no history to compare.');
  const tree = staged || !head ? await history.stagedTree() : await history.tree(head);
  return { sources: new Sources(history, basename(folder.root), signal), head: head ?? '', tree };
}

/** How the public API differs between two revisions. Throws a UserError for one that the clone lacks. */
export async function apiDifference(folder: Folder, revisions: Revisions): Promise<ApiDifference> {
  const { sources, head, tree } = await openCurrentTree(folder, revisions);
  const from = await resolveRevision(sources.history, revisions.from);
  const difference = await compareTrees(sources, await sources.history.tree(from), tree);
  if (!revisions.staged) await assignCommits(sources, `${from}..${head}`, difference.changes);
  return difference;
}

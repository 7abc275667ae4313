import { posix } from 'node:path';
import { groupBy } from '../base/lists';
import { isSource } from '../code/scan-folder';
import type { Folder } from '../files/folder';
import type { History, Tree } from '../git/history';
import type { CommitInfo } from '../model/alert';
import { PathIndex, type PathMention } from './paths';

export interface GonePath {
  path: string;
  /** False when git has no trace of it, so it may be a file of the reader's. */
  didExist: boolean;
  commit?: CommitInfo;
  movedTo?: string;
}

interface Surroundings {
  code: Folder;
  history: History;
  tree: Tree;
  head: string;
  /** For staged files: the tree that they are compared with. Older losses are not this commit's. */
  since?: Tree;
}

/** Looks up in history, all at once, the paths that are not there now. Gives what became of each. */
export async function traceGonePaths(
  mentions: readonly PathMention[],
  { code, history, tree, head, since }: Surroundings,
): Promise<(mention: PathMention) => GonePath | undefined> {
  const index = new PathIndex(tree.keys());
  const isMissing = ({ candidates, span }: PathMention): boolean =>
    !candidates.some(
      (path) => index.has(path) || (!since && code.kindOf(path)) || (span.kind !== 'link' && index.hasEnding(path)),
    );
  const missing = new Set(mentions.filter(isMissing).flatMap(({ candidates }) => candidates));
  const losses = since
    ? [...since].filter(([path]) => !tree.has(path)).map(([path, before]) => ({ path, before, commit: '' }))
    : (await history.touches(head, [...missing])).filter(({ after }) => !after);
  const lastLoss = new Map<string, (typeof losses)[number]>();
  for (const loss of losses) {
    for (let path = loss.path; path !== '.'; path = posix.dirname(path)) {
      if (missing.has(path) && !lastLoss.has(path)) lastLoss.set(path, loss);
    }
  }
  const commits = await history.commits([...new Set([...lastLoss.values()].flatMap(({ commit }) => commit || []))]);
  const byBlob = groupBy(lastLoss.size > 0 ? tree.keys() : [], (path) => tree.get(path));

  return (mention) => {
    if (!isMissing(mention)) return undefined;
    for (const path of mention.candidates) {
      const loss = lastLoss.get(path);
      // A bare `package-lock.json` or `dist/` is as likely the reader's as one that this repository once had.
      if (!loss || (mention.span.kind !== 'link' && !path.includes('/') && !isSource(path))) continue;
      const twins = loss.path === path ? (byBlob.get(loss.before ?? '') ?? []) : [];
      return { path, didExist: true, commit: commits.get(loss.commit), movedTo: twins[1] ? undefined : twins[0] };
    }
    const path = mention.candidates.find((each) => /\/.*\w\.\w+$/.test(each) && index.has(posix.dirname(each)));
    const isNamed = !since && mention.span.kind === 'inline' && path !== undefined && path === mention.candidates[0];
    return isNamed ? { path, didExist: false } : undefined;
  };
}

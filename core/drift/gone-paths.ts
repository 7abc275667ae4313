import { posix } from 'node:path';
import { groupBy } from '../base/lists';
import { isSource } from '../code/scan-folder';
import type { Tree } from '../git/history';
import type { CommitInfo } from '../model/alert';
import type { CurrentTree } from './comparison';
import type { PathMention } from './paths';

export interface GonePath {
  path: string;
  /** False when git has no trace of it, so it may be a file of the reader's. */
  didExist: boolean;
  commit?: CommitInfo;
  movedTo?: string;
}

/** Every file of a tree and every folder above one, each also by every ending of its path. */
function indexPaths(tree: Tree): { whole: Set<string>; endings: Set<string> } {
  const [whole, endings] = [new Set<string>(), new Set<string>()];
  for (const file of tree.keys()) {
    for (let path = file; path !== '.' && !whole.has(path); path = posix.dirname(path)) {
      whole.add(path);
      for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) endings.add(path.slice(at + 1));
    }
  }
  return { whole, endings };
}

/**
 * Looks up in history, all at once, the paths that are not there now. Gives what became of each.
 * `since` is the tree that staged files are compared with: older losses are not this commit's.
 */
export async function traceGonePaths(
  mentions: readonly PathMention[],
  { folder, sources, tree, head }: CurrentTree,
  since?: Tree,
): Promise<(mention: PathMention) => GonePath | undefined> {
  const { whole, endings } = indexPaths(tree);
  // A page of one package of several names paths from that package, so an ending will do.
  const isMissing = ({ candidates, span }: PathMention): boolean =>
    !candidates.some(
      (path) => whole.has(path) || (!since && folder.kindOf(path)) || (span.kind !== 'link' && endings.has(path)),
    );
  const missing = new Set(mentions.filter(isMissing).flatMap(({ candidates }) => candidates));
  const losses = since
    ? [...since].filter(([path]) => !tree.has(path)).map(([path, before]) => ({ path, before, commit: '' }))
    : (await sources.history.touches(head, [...missing])).filter(({ after }) => !after);
  const lastLoss = new Map<string, (typeof losses)[number]>();
  for (const loss of losses) {
    for (let path = loss.path; path !== '.'; path = posix.dirname(path)) {
      if (missing.has(path) && !lastLoss.has(path)) lastLoss.set(path, loss);
    }
  }
  const commits = await sources.history.commits([
    ...new Set([...lastLoss.values()].flatMap(({ commit }) => commit || [])),
  ]);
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
    const path = mention.candidates.find((each) => /\/.*\w\.\w+$/.test(each) && whole.has(posix.dirname(each)));
    const isNamed = !since && mention.span.kind === 'inline' && path !== undefined && path === mention.candidates[0];
    return isNamed ? { path, didExist: false } : undefined;
  };
}

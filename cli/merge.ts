import { join, relative, sep } from 'node:path';
import { conflictedFiles, resolveMerge } from '../core/run/git-merge';
import type { Pages } from '../core/run/pages';
import { withLock } from '../core/state/lock';
import { printable } from './output';

/** Clears the git conflicts that Galley can. */
export async function settleMerge(pages: Pages, onResolved?: (paths: string[]) => void): Promise<void> {
  const { site } = pages;
  if (conflictedFiles(site).length === 0) return;
  const files = await withLock(site.target.root, () => resolveMerge(site));
  pages.reopen();
  onResolved?.(files.map((file) => relative('.', join(site.target.root, file)).replaceAll(sep, '/')));
}

export function reportMerge(paths: string[]): void {
  const advice = 'To finish the merge, `git add` the target folder and commit.';
  console.error(
    printable(`Resolved the git conflicts in ${paths.join(', ')}, keeping the work of both sides. ${advice}`),
  );
}

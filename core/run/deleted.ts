// What becomes of the target pages of sources that have been deleted.
import { findingOn, type Finding } from '../model/finding';
import { targetFiles } from '../slug-map';
import type { Site } from './site';

interface Leftover {
  sourcePath: string;
  targetPath: string;
  /** Galley made the file, and it holds nothing that a person wrote. */
  removable: boolean;
}

function leftovers(site: Site): Leftover[] {
  if (!site.task.movesPages) return [];
  return site.deleted.flatMap(({ path: sourcePath, state }) => {
    const row = site.rowOf(sourcePath);
    const targetPath = state?.written?.path ?? (row && targetFiles(row)[0]);
    if (targetPath === undefined || site.isPlaceOfAPage(targetPath)) return [];
    const hash = site.target.hash(targetPath);
    const untouched = hash === undefined || (hash === state?.written?.hash && state.edits.length === 0);
    return [{ sourcePath, targetPath, removable: state?.written?.created === true && untouched }];
  });
}

export function removableSources(site: Site): Leftover[] {
  return leftovers(site).filter(({ removable }) => removable);
}

export function deletedSourceFindings(site: Site): Finding[] {
  return leftovers(site)
    .filter(({ targetPath }) => site.target.has(targetPath))
    .map(({ sourcePath, targetPath, removable }) => {
      const fate = removable
        ? 'so this file goes too'
        : 'but people wrote in this file, so it stays. Delete it when it is no longer wanted';
      return findingOn(targetPath, 'source-deleted', 'warning', `${sourcePath} is no longer published, ${fate}.`);
    });
}

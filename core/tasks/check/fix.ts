// Applies the safe fixes of a folder, less those on which a reviewer has decided otherwise.
import { existsSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { groupBy } from '../../base/lists';
import { relativePath } from '../../base/paths';
import { repositoryRoot, type Folder } from '../../files/folder';
import { touches } from '../../model/change';
import { ifReadable } from '../../model/errors';
import type { Finding } from '../../model/finding';
import type { Checker } from '../../qa/checker';
import { applySafeFixes } from '../../qa/fix';
import { fixOffers } from '../../review/fix-offers';
import { isEdited } from '../../review/fixes';
import { constructOf, placeHandEdits } from '../../review/hand-edits';
import { writeRevisions } from '../../run/file-writer';
import type { HandEdit, StoredFix } from '../../state/page-state';
import { CHECK_STATE_FOLDER, siteFileId, STATE_FOLDER, StateStore } from '../../state/state-store';
import { TargetStore } from '../../state/target-store';

/** What reviewers have stored about one file. */
interface Reviewed {
  /** Of its check's review, and of the migration that wrote it. */
  fixes: StoredFix[];
  /** What was typed in its check's review, and is not in the file yet. */
  edits: HandEdit[];
}

/** By a path from `root`. A state file that cannot be read stops the run, since it may hold a rejection. */
function reviewsIn(root: string): (path: string) => Reviewed {
  const target = new TargetStore(root);
  const [checks, migration] = [new StateStore(target, CHECK_STATE_FOLDER), new StateStore(target, STATE_FOLDER)];
  const states = migration.ids().flatMap((id) => ifReadable(() => migration.read(id)) ?? []);
  const byOutput = groupBy(states, ({ written }) => written?.path);
  return (path) => {
    const checked = [path, siteFileId(path)].map((id) => checks.read(id));
    const all = [...checked, ...(byOutput.get(path) ?? [])];
    return { fixes: all.flatMap(({ fixes }) => fixes), edits: checked.flatMap(({ edits }) => edits) };
  };
}

/** The folder that was opened for a review may lie above the checked one, or inside it. */
function reviewsAround(folder: Folder): (path: string) => Reviewed[] {
  const top = repositoryRoot(folder.root) ?? parse(folder.root).root;
  const opened = new Map<string, ReturnType<typeof reviewsIn> | undefined>();
  return (path) => {
    const file = folder.absolute(path);
    const found: Reviewed[] = [];
    for (let root = dirname(file); ; root = dirname(root)) {
      if (!opened.has(root)) opened.set(root, existsSync(join(root, STATE_FOLDER)) ? reviewsIn(root) : undefined);
      const reviewed = opened.get(root)?.(relativePath(root, file));
      if (reviewed) found.push(reviewed);
      if (root === top || root === dirname(root)) return found;
    }
  };
}

/** Of a text's findings, those whose fix a reviewer has rejected, or whose place they have written something else in. */
function overruled(text: string, findings: Finding[], { fixes, edits }: Reviewed): Finding[] {
  const rejections = fixes.flatMap((fix) =>
    fix.state === 'rejected' || isEdited(fix) ? { ...fix, state: 'rejected' as const } : [],
  );
  const offers = fixOffers(text, findings, rejections);
  // An id changes with its line. A rejection that no longer knows its fix holds off all that are like it.
  const adrift = rejections.filter(({ id }) => !offers.some(({ rejectedAs }) => rejectedAs === id));

  const { manual: typed, stranded } = placeHandEdits(text, [], edits);
  // Nobody can say where an edit that is in conflict belongs.
  if (stranded.length > 0) return findings;
  return offers
    .filter(({ id, rejectedAs, finding }) => {
      if (rejectedAs || adrift.some((fix) => constructOf(fix.id) === constructOf(id))) return true;
      const isTypedOver = finding.fix?.edits.some((edit) => typed.some((other) => touches(edit, other)));
      // An accepted fix is stored as typing is.
      return isTypedOver && !fixes.some((fix) => fix.id === id);
    })
    .map(({ finding }) => finding);
}

export function fixFiles(checker: Checker, folder: Folder): { fixed: Map<string, number>; heldBack: number } {
  const reviewsOf = reviewsAround(folder);
  const heldBack = new Map<string, number>();
  const fixed = applySafeFixes(checker, (path, fixable) => {
    const text = checker.site.textOf(path) ?? '';
    const leftOut = new Set(reviewsOf(path).flatMap((reviewed) => overruled(text, fixable, reviewed)));
    heldBack.set(path, [...leftOut].filter(({ fix }) => fix?.risk === 'safe').length);
    return fixable.filter((finding) => !leftOut.has(finding));
  });
  const revisions = [...fixed].map(([path, { before, text }]) => ({ path, before, text }));
  writeRevisions(folder.root, revisions);
  return {
    fixed: new Map([...fixed].map(([path, { count }]) => [path, count])),
    heldBack: [...heldBack.values()].reduce((sum, more) => sum + more, 0),
  };
}

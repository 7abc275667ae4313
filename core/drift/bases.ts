// The commit that each page is compared from.
import type { Folder } from '../files/folder';
import { History } from '../git/history';
import { UserError } from '../model/errors';
import { readSidecar, stampRange } from './marks';
import type { DriftPage } from './types';

export interface Base extends Pick<DriftPage, 'base' | 'baseFrom'> {
  /** Why there is no base, and what to do. */
  problem?: string;
}

const DEEPEN = 'Run `git fetch --unshallow`, or check out with `fetch-depth: 0` in CI.';

export async function resolveRevision(history: History, revision: string): Promise<string> {
  const commit = (await history.resolve([revision])).get(revision);
  if (commit) return commit;
  const advice = (await history.cutOffs()).size > 0 ? ` This clone is shallow. ${DEEPEN}` : '';
  throw new UserError(`"${revision}" is not a commit in this repository's history.${advice}`);
}

function stated(folder: Folder, file: string, text: string): Base {
  const range = stampRange(text);
  if (range) return { base: text.slice(range.start, range.end), baseFrom: 'frontmatter' };
  const base = readSidecar(folder, file).generated_at;
  return { base, baseFrom: base === undefined ? 'last-commit' : 'sidecar' };
}

/** A page with no `generated_at` is compared from the last commit that changed it, and a new page from HEAD. */
export async function basesOf(
  folder: Folder,
  texts: ReadonlyMap<string, string>,
  head: string,
): Promise<Map<string, Base>> {
  const history = new History(folder.root);
  const bases = new Map([...texts].map(([file, text]) => [file, stated(folder, file, text)]));
  const unstated = [...bases.keys()].filter((file) => bases.get(file)?.base === undefined);
  const [commits, cutOffs, touches] = await Promise.all([
    history.resolve([...bases.values()].flatMap(({ base }) => base ?? [])),
    history.cutOffs(),
    history.touches(head, unstated),
  ]);
  const lastEdits = new Map(touches.toReversed().map(({ path, commit }) => [path, commit]));
  const settle = (file: string, { base, baseFrom }: Base): Base => {
    if (base === undefined) {
      const last = lastEdits.get(file);
      const isCutOff = last !== undefined && cutOffs.has(last);
      if (!isCutOff) return { base: last ?? head, baseFrom };
      return { baseFrom, problem: `This clone is shallow, and the page's last edit is beyond its history. ${DEEPEN}` };
    }
    if (commits.has(base)) return { base: commits.get(base), baseFrom };
    const advice = cutOffs.size > 0 ? `This clone is shallow. ${DEEPEN}` : 'Fetch it, correct it, or give --since.';
    return { baseFrom, problem: `Its generated_at, "${base}", is not a commit in this history. ${advice}` };
  };
  return new Map([...bases].map(([file, base]) => [file, settle(file, base)]));
}

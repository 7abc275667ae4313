import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../files/write';
import { messageOf, UserError } from '../model/errors';
import type { Entry } from './types';

/** A reason not to commit. `output` is what git or a hook printed. */
export class Refusal extends UserError {
  constructor(
    reason: string,
    readonly output?: string,
  ) {
    super(reason);
  }
}

const GIT_OUT_OF_SPACE = /No space left on device|Out of diskspace/;

/** Why a commit failed. On a full disk, whichever step happened to fail is not to blame. */
export function refusalFor(error: unknown): { reason: string; output?: string } {
  const output = error instanceof Refusal ? error.output : undefined;
  const cause = causeOf(GIT_OUT_OF_SPACE.test(output ?? '') ? { code: 'ENOSPC' } : error);
  if (error instanceof Refusal && !cause) return { reason: error.message, output };
  return { reason: `The commit could not be made: ${cause ?? messageOf(error).replace(/\.$/, '')}.`, output };
}

export const NO_IDENTITY =
  'Git does not know who you are. Set user.name and user.email, for example with `git config --global`.';
export const NOTHING_NEW = 'There is nothing to commit: these files are already in the last commit as they are.';
export const LOCKED =
  'Another git program is at work here (index.lock exists). Wait for it, or delete .git/index.lock if none is running.';

const OPERATIONS = {
  MERGE_HEAD: 'merge',
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
};

export function unfinishedWork(gitDir: string): string | undefined {
  const [, operation] = Object.entries(OPERATIONS).find(([file]) => existsSync(join(gitDir, file))) ?? [];
  return operation && `A ${operation} is in progress. Finish or abort it first.`;
}

export function badBranch(name: string): Refusal {
  return new Refusal(`"${name}" cannot be the name of a branch. Use letters, digits, dashes and slashes.`);
}

export function takenBranch(name: string): Refusal {
  return new Refusal(`A branch named ${name} exists already. Choose another name.`);
}

export function ignoredFiles(paths: string[]): Refusal {
  const others = paths.length > 1 ? ` and ${paths.length - 1} more` : '';
  return new Refusal(`Git is set to ignore ${paths[0]}${others}. Change .gitignore to commit them.`, paths.join('\n'));
}

export const SUBMODULE_MODE = '160000';
export const CONFLICT_MODE = 'conflict';

/** Refuses paths that the index has in conflict, or that belong to a submodule. */
export function checkAgainstIndex(paths: Iterable<string>, index: ReadonlyMap<string, Entry>): void {
  const submodules = [...index].filter(([, entry]) => entry.mode === SUBMODULE_MODE).map(([path]) => path);
  for (const path of paths) {
    if (index.get(path)?.mode === CONFLICT_MODE) {
      throw new Refusal(`${path} has an unresolved conflict. Resolve it and stage it first.`);
    }
    const submodule = submodules.find((folder) => `${path}/`.startsWith(`${folder}/`));
    if (submodule) throw new Refusal(`${path} is in the submodule ${submodule}, and must be committed there.`);
  }
}

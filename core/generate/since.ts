import type { Git } from '../git/run';
import { UserError } from '../model/errors';

export interface Since {
  commit: string;
  /** For a person to read. */
  name: string;
}

/** Where "new" starts: the given revision, the latest tag, the last commit of `file`, or else the first commit. */
export async function sinceOf(git: Git, given: string | undefined, file?: string): Promise<Since | undefined> {
  const name = given ?? (await git.ask(['describe', '--tags', '--abbrev=0']));
  if (name !== undefined) {
    const commit = await git.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${name}^{commit}`]);
    if (commit) return { commit, name };
    throw new UserError(`${name} is not a commit in this repository. Check the name, or fetch more history.`);
  }
  if ((await git.ask(['rev-parse', '--is-shallow-repository'])) === 'true')
    throw new UserError(
      'This clone is shallow, and holds no tag. Run `git fetch --unshallow --tags`, or pass --since.',
    );
  const last = file && (await git.ask(['rev-list', '-1', 'HEAD', '--', file]));
  if (last) return { commit: last, name: `the last commit of ${file}` };
  const first = (await git.ask(['rev-list', '--max-parents=0', '--first-parent', 'HEAD']))?.split('\n')[0];
  return first ? { commit: first, name: 'the first commit' } : undefined;
}

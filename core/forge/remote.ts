import { Git, NO_HOOKS } from '../git/run';
import { UserError } from '../model/errors';
import { withoutToken } from './settings';

export const REMOTE = 'origin';

/** The remote, reached with git's own credentials. Hooks are off: they may be the repository's code. */
export class Remote {
  private readonly git: Git;

  constructor(
    root: string,
    private readonly token: string,
  ) {
    this.git = new Git(root, 'write');
  }

  /** The commit of each branch that matches. */
  async tips(...patterns: string[]): Promise<Map<string, string>> {
    const output = await this.run('ls-remote', REMOTE, ...patterns.map((name) => `refs/heads/${name}`));
    const rows = output.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm);
    return new Map([...rows].map(([, id = '', name = '']) => [name, id]));
  }

  /** Brings objects, and moves no reference. */
  async fetch(branches: string[]): Promise<void> {
    const flags = ['--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--no-auto-gc', '--refmap='];
    await this.run('fetch', ...flags, REMOTE, ...branches.map((name) => `refs/heads/${name}`));
  }

  /** Fails if the branch is no longer at `seen`, so a commit that arrived meanwhile is safe. */
  async push(commit: string, branch: string, seen = ''): Promise<void> {
    const ref = `refs/heads/${branch}`;
    const flags = [`--force-with-lease=${ref}:${seen}`, '--no-follow-tags', '--recurse-submodules=no'];
    await this.run('push', ...flags, REMOTE, `${commit}:${ref}`);
  }

  private async run(command: string, ...args: string[]): Promise<string> {
    const result = await this.git.attempt([...NO_HOOKS, command, ...args]);
    if (result.code === 0) return result.stdout.toString();
    throw new UserError(`git ${command} failed for ${REMOTE}:\n${withoutToken(result.output(), this.token)}`);
  }
}

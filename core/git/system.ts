import { realpathSync } from 'node:fs';
import { isInside } from '../files/folder';
import { NO_IDENTITY, Refusal, unfinishedWork } from './refusals';
import { blobsIn, Git, pathRecords, splitRecords } from './run';
import { commitWithGit } from './system-commit';
import type { Backend } from './types';

const VERSIONS_AT_ONCE = 20;

export async function gitIsInstalled(folder: string): Promise<boolean> {
  return (await new Git(folder, 'read').ask(['--version'])) !== undefined;
}

/** Undefined outside a repository. Throws a Refusal for one that git will not open. */
export async function openWithGit(folder: string): Promise<Backend | undefined> {
  const result = await new Git(folder, 'read').attempt(['rev-parse', '--absolute-git-dir', '--show-toplevel']);
  if (result.code !== 0) {
    if (result.output().includes('not a git repository (or any')) return undefined;
    throw new Refusal(`Git cannot open this repository: ${result.output().replace(/^fatal: /, '')}`);
  }
  const [gitDir = '', named = ''] = result.stdout.toString().split('\n');
  const top = realpathSync.native(named);
  if (!isInside(top, folder) || isInside(gitDir, folder)) {
    throw new Refusal('This folder is not in the work tree of its repository. Check core.worktree in .git/config.');
  }
  return systemGit(top, gitDir);
}

function systemGit(top: string, gitDir: string): Backend {
  const git = new Git(top, 'read');
  return {
    top,
    async state() {
      const [branch, identity] = await Promise.all([
        git.branch(),
        // Left alone, git would make an address up from the machine's name.
        git.ask(['-c', `user.useConfigOnly=${!process.env.EMAIL}`, 'var', 'GIT_AUTHOR_IDENT']),
      ]);
      const [, name, email] = /^(.*) <(.*)>/.exec(identity ?? '') ?? [];
      const author = name === undefined || email === undefined ? undefined : { name, email };
      return { branch, author, blocker: unfinishedWork(gitDir) ?? (author ? undefined : NO_IDENTITY) };
    },

    async headEntries(prefix) {
      const head = await git.headCommit();
      const listing = head ? await git.run(['ls-tree', '-r', '-z', head, '--', prefix || '.']) : '';
      return new Map(pathRecords(listing).map(([path, [mode = '', , id = '']]) => [path, { mode, id }]));
    },

    async skipped(prefix) {
      const listing = await git.ask(['ls-files', '-t', '-z', '--', prefix || '.']);
      return splitRecords(listing ?? '').flatMap((record) => (record.startsWith('S ') ? record.slice(2) : []));
    },

    async readAtHead(path) {
      const result = await git.attempt(['cat-file', 'blob', `HEAD:${path}`]);
      return result.code === 0 ? result.stdout : undefined;
    },

    async *versions(path, limit) {
      if (path.includes('\n')) return;
      const search = ['rev-list', `--max-count=${limit}`, '--full-history', '--branches', 'HEAD', '--', path];
      const commits = (await git.attempt(search)).stdout.toString().split('\n').filter(Boolean);
      for (let at = 0; at < commits.length; at += VERSIONS_AT_ONCE) {
        const names = commits.slice(at, at + VERSIONS_AT_ONCE).map((commit) => `${commit}:${path}\n`);
        yield* blobsIn((await git.attempt(['cat-file', '--batch'], { input: names.join('') })).stdout);
      }
    },

    commit: (request) => commitWithGit(new Git(top, 'write'), gitDir, request),
  };
}

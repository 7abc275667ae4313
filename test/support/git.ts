import { execFileSync } from 'node:child_process';
import { tempFolder, writeFiles } from './folders';

/** Keeps the machine's own git settings, such as signing, out of a test. Git reads this name on Windows too. */
export const isolatedGitEnv = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

// Taken once, so that a test can hide git from the code under test and still inspect the result.
const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
const env = { ...Object.fromEntries(inherited), ...isolatedGitEnv };

/** Runs git and gives its output exactly. */
export function git(root: string, ...args: string[]) {
  return execFileSync('git', args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
}

export function commitAll(root: string, files: Record<string, string | Uint8Array> = {}, message = 'Edit') {
  writeFiles(root, files);
  git(root, 'add', '-A');
  git(root, 'commit', '-qm', message);
}

/** Makes a folder a repository on `main`, with an identity and no commits. */
export function initRepository(root: string, ...flags: string[]) {
  git(root, 'init', '-q', '-b', 'main', ...flags);
  setIdentity(root);
  return root;
}

export function setIdentity(root: string) {
  git(root, 'config', 'user.name', 'Test Author');
  git(root, 'config', 'user.email', 'author@example.com');
}

/** A repository with these files in its first commit. */
export function tempRepository(files: Record<string, string | Uint8Array>) {
  const root = initRepository(tempFolder());
  commitAll(root, files, 'First');
  return root;
}

/** The paths that the last commit added, changed or removed. */
export function lastCommitFiles(root: string) {
  return git(root, 'diff-tree', '-r', '-z', '--root', '--name-only', '--no-commit-id', 'HEAD').split('\0').slice(0, -1);
}

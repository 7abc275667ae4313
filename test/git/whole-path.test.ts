// From a decision to a commit, through the API that the commit dialog uses.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exists, INTRO, intro, openSite, read, SETUP, siteFiles } from '../review/site';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, initRepository, lastCommitFiles, setIdentity, tempRepository } from '../support/git';
import { lacks } from '../support/needs';
import { useMachine } from './setup';

const FILES = { ...siteFiles, [INTRO]: `${intro}\n![Map](./map.png)\n`, 'docs/map.png': 'pixels' };
const OUTPUT = 'mintlify/docs/intro.mdx';

const lacksProgram = (name: string) => lacks(name, !spawnSync(name, ['-?']).error);

function configured(...commands: string[]) {
  const root = tempRepository(FILES);
  for (const command of commands) git(root, ...command.split(' '));
  return root;
}

function withFiles(files: Record<string, string>) {
  const root = configured();
  writeFiles(root, files);
  return root;
}

function cloned(...flags: string[]) {
  const root = tempFolder();
  git(root, 'clone', '-q', ...flags, `file://${configured('commit --allow-empty -qm Second')}`, '.');
  setIdentity(root);
  return root;
}

function linkedWorkTree() {
  const root = join(tempFolder(), 'linked');
  git(configured(), 'worktree', 'add', '-qb', 'linked', root);
  return root;
}

async function commitPage(root: string, id = INTRO, newBranch?: string) {
  const { accept, call } = await openSite(root);
  const { output } = await accept(id);
  await call('commit', { message: 'Move', newBranch });
  return { output, call };
}

async function expectCommit(root: string, newBranch?: string) {
  const { output, call } = await commitPage(root, INTRO, newBranch);
  expect(git(root, 'show', `HEAD:${OUTPUT}`)).toBe(output.replaceAll('\r\n', '\n'));
  expect(git(root, 'status', '--porcelain', 'mintlify')).toBe('');
  expect((await call('commitPlan')).blocker).toMatch(/nothing to commit/);
}

const ALWAYS: [string, () => string][] = [
  ['a shallow clone', () => cloned('--depth=1')],
  ['a clone with autocrlf', () => cloned('--config=core.autocrlf=true')],
  ['a repository with an eol attribute', () => withFiles({ '.gitattributes': '*.md* text eol=crlf\n' })],
  ['a repository with no commits', () => initRepository(tempFolder(FILES))],
];

const NEED_GIT: [string, () => string][] = [
  ['linked work tree', linkedWorkTree],
  ['index version 4', () => configured('update-index --index-version 4')],
  ['sparse checkout', () => configured('sparse-checkout set --sparse-index docs mintlify')],
];

describe.each(['with git', 'without git'] as const)('%s', (machine) => {
  useMachine(machine);

  test.each(ALWAYS)('a page is committed in %s', (_, make) => expectCommit(make()));

  test.each([
    [/index\.lock/, () => withFiles({ '.git/index.lock': '' })],
    [/ignore mintlify\/.*map\.png/, () => withFiles({ '.gitignore': '*.png\n' })],
    [/user\.name/, () => configured('config --remove-section user')],
    [/detached/, () => configured('switch -q --detach')],
    [
      /merge is in progress/,
      () => configured('switch -qc b', 'commit --allow-empty -qm B', 'switch -q main', 'merge --no-ff --no-commit b'),
    ],
  ])('a refusal says %s, and keeps the decision', async (reason, make) => {
    const root = make();
    await expect(commitPage(root)).rejects.toThrow(reason);
    expect(git(root, 'log', '--format=%s')).toBe('First\n');
    expect((await (await openSite(root)).page(INTRO)).summary.state).toBe('decided');
  });

  test('a detached HEAD gets a new branch', async () => {
    const root = configured('switch -q --detach');
    await expectCommit(root, 'docs/move');
    expect(git(root, 'branch', '--show-current')).toBe('docs/move\n');
  });

  test.each(NEED_GIT)('%s takes git', async (reason, make) => {
    if (machine === 'with git') await expectCommit(make());
    else await expect(commitPage(make())).rejects.toThrow(reason);
  });
});

describe('with git', () => {
  useMachine('with git');

  test("a sparse checkout that hides the target does not cost a colleague's review", async () => {
    const root = configured();
    await commitPage(root, SETUP);
    git(root, 'sparse-checkout', 'set', 'docs');
    await expect(commitPage(root)).rejects.toThrow(/sparse checkout leaves out/);
    expect(exists(root, OUTPUT)).toBe(false);
    git(root, 'sparse-checkout', 'add', 'mintlify');
    await expectCommit(root);
    expect(lastCommitFiles(root).join()).not.toContain('setup');
    expect(git(root, 'show', 'HEAD:mintlify/docs.json')).toContain('docs/setup');
  });

  test.skipIf(lacksProgram('git-lfs'))('an LFS image is committed as a pointer, and checks out whole', async () => {
    const root = initRepository(tempFolder());
    git(root, 'lfs', 'install', '--local');
    commitAll(root, { ...FILES, '.gitattributes': '*.png filter=lfs diff=lfs merge=lfs -text\n' }, 'First');
    await expectCommit(root);
    const image = lastCommitFiles(root).find((path) => path.endsWith('.png')) ?? '';
    expect(git(root, 'show', `HEAD:${image}`)).toMatch(/^version https:\/\/git-lfs.*\noid sha256:\w{64}\nsize 6\n$/);
    rmSync(join(root, image));
    git(root, 'restore', image);
    expect(read(root, image)).toBe('pixels');
  });

  test.skipIf(lacksProgram('ssh-keygen'))('a commit is signed, and one that cannot be is not made', async () => {
    const keys = tempFolder();
    const key = join(keys, 'key');
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
    writeFiles(keys, { allowed: `author@example.com ${readFileSync(`${key}.pub`, 'utf8')}` });
    const root = configured('config commit.gpgSign true', 'config gpg.format ssh');
    git(root, 'config', 'gpg.ssh.allowedSignersFile', join(keys, 'allowed'));
    git(root, 'config', 'user.signingKey', join(keys, 'lost'));
    await expect(commitPage(root)).rejects.toThrow(/signing[^]*lost/);
    git(root, 'config', 'user.signingKey', key);
    await expectCommit(root);
    expect(git(root, 'log', '--format=%G? %s')).toBe('G Move\nN First\n');
  });
});

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { WORKING_TREE } from '../../core/git';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, initRepository, lastCommitFiles, tempRepository } from '../support/git';
import { isPosix, projectRoot } from '../support/needs';
import { commit, open, refused, script, useMachine } from './setup';

const FILES = { 'docs/a.md': '1', 'other/b.md': '1' };

function configured(...commands: string[][]) {
  const root = tempRepository(FILES);
  for (const command of commands) git(root, ...command);
  return root;
}

/** Repositories that only git itself can commit to, and what the refusal names where it is missing. */
const LAYOUTS: [RegExp, () => string][] = [
  [/index version 4/, () => configured(['update-index', '--index-version', '4'])],
  [/split or sparse index/, () => configured(['update-index', '--split-index'])],
  [/sparse checkout/, () => configured(['sparse-checkout', 'set', 'docs'])],
  [/sparse checkout/, () => configured(['sparse-checkout', 'set', '--sparse-index', 'docs'])],
  [
    /linked work tree/,
    () => {
      const linked = join(tempFolder(), 'linked');
      configured(['worktree', 'add', '-qb', 'linked', linked]);
      return linked;
    },
  ],
  [
    /SHA-256/,
    () => {
      const root = initRepository(tempFolder(), '--object-format=sha256');
      commitAll(root, FILES);
      return root;
    },
  ],
];

describe('with git', () => {
  useMachine('with git');

  it.each(LAYOUTS)('commits in a repository with %s', async (_, make) => {
    const root = make();
    expect(await (await open(root)).unchangedFromHead(['docs/a.md'])).toEqual(new Set(['docs/a.md']));
    writeFiles(root, { 'docs/mine.md': '1', 'docs/a.md': '2', 'site/c.md': '2' });
    git(root, 'add', 'docs/mine.md');
    expect(await commit(root, { 'docs/a.md': WORKING_TREE, 'site/c.md': '2' })).toMatchObject({ ok: true });
    expect(lastCommitFiles(root)).toEqual(['docs/a.md', 'site/c.md']);
    expect(git(root, 'status', '--short')).toBe('A  docs/mine.md\n');
  });

  it('gives the output of a failing hook, and puts everything back', async () => {
    const root = tempRepository(FILES);
    writeFiles(root, { 'docs/a.md': 'staged', 'other/b.md': 'mine' });
    git(root, 'add', '.');
    writeFiles(root, { 'docs/a.md': '3', 'new.md': '1' });
    script(root, '.git/hooks/pre-commit', 'echo "bad: $(git diff --cached --name-only)"; exit 1');
    const state = () => git(root, 'ls-files', '-s') + git(root, 'status', '-sb') + git(root, 'branch', '-v');
    const before = state();
    const result = await commit(root, { 'docs/a.md': WORKING_TREE, 'new.md': WORKING_TREE }, 'docs');
    expect(result).toMatchObject({ ok: false, output: 'bad: docs/a.md\nnew.md' });
    expect(state()).toBe(before);
  });

  it('blames a full disk, not a hook, when git says so', async () => {
    const root = tempRepository(FILES);
    script(root, '.git/hooks/pre-commit', 'echo "fatal: write error. Out of diskspace"; exit 1');
    const result = await commit(root, { 'new.md': Buffer.from('1') });
    expect(result.reason).toBe('The commit could not be made: the disk is full. Free some space and try again.');
  });

  it.runIf(isPosix)('can commit again after being killed halfway', async () => {
    const root = tempRepository(FILES);
    writeFiles(root, { 'new.md': '1' });
    const program = `import { openRepository } from './core/git';
      process.env.COMMITTER_PID = process.pid;
      await (await openRepository(process.argv[1])).commit({ files: new Map([['new.md', '1']]), message: 'Killed' });`;
    const hook = script(root, '.git/hooks/pre-commit', 'kill -9 $COMMITTER_PID; exit 1');
    const args = ['--import=tsx', '--input-type=module', '-e', program, root];
    expect(spawnSync(process.execPath, args, { cwd: projectRoot }).signal).toBe('SIGKILL');
    expect(git(root, 'status', '--short')).toBe('A  new.md\n');
    rmSync(hook);
    expect(await commit(root, { 'new.md': '1' })).toMatchObject({ ok: true });
    expect(readdirSync(join(root, '.git')).filter((name) => name.startsWith('galley'))).toEqual([]);
  });

  it('follows a hook that formats a file and one that edits the message', async () => {
    const root = tempRepository(FILES);
    writeFiles(root, { 'docs/a.md': '2' });
    script(root, '.git/hooks/pre-commit', 'printf tidy > docs/a.md; git add docs/a.md');
    script(root, '.git/hooks/commit-msg', 'printf "\\nTicket: 1\\n" >> "$1"');
    await commit(root, { 'docs/a.md': WORKING_TREE });
    expect(git(root, 'show', 'HEAD:docs/a.md')).toBe('tidy');
    expect(git(root, 'log', '-1', '--format=%B')).toContain('Ticket: 1');
    expect(git(root, 'status', '--short')).toBe('');
  });

  it('tells a filter the path of each file', async () => {
    const root = configured(['config', 'filter.named.clean', 'cat > /dev/null; echo pointer to %f']);
    writeFiles(root, { '.gitattributes': '*.png filter=named -text\n', 'a.png': new Uint8Array([0, 1]) });
    await commit(root, { 'a.png': WORKING_TREE, 'b.png': new Uint8Array([2]), 'c.png': new Uint8Array([3]) });
    const stored = git(root, 'show', 'HEAD:a.png', 'HEAD:b.png', 'HEAD:c.png');
    expect(stored).toBe('pointer to a.png\npointer to b.png\npointer to c.png\n');
  });

  it('runs no program that the config names while reading', async () => {
    const origin = tempRepository({ '.gitattributes': '* filter=x diff=x\n', 'a.md': 'old' });
    commitAll(origin, { 'a.md': 'new' });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    const root = tempFolder();
    git(root, 'clone', '-q', '--filter=blob:none', `file://${origin}`, '.');
    const tools = tempFolder();
    const program = script(tools, 'program', `echo "$@" >> "${join(tools, 'ran')}"`);
    const keys =
      'core.fsmonitor core.pager pager.cat-file filter.x.clean filter.x.smudge filter.x.process diff.x.textconv ' +
      'diff.external gpg.program remote.origin.uploadpack credential.helper core.alternateRefsCommand';
    for (const key of keys.split(' ')) git(root, 'config', key, program);
    git(root, 'config', 'log.showSignature', 'true');
    git(root, 'config', 'protocol.file.allow', 'always');
    writeFiles(root, { 'a.md': 'edited' });

    const repository = await open(root);
    expect((await repository.describe()).branch).toBe('main');
    expect([...(await repository.headFiles()).keys()]).toEqual(['.gitattributes', 'a.md']);
    expect(await repository.unchangedFromHead(['a.md'])).toEqual(new Set());
    expect(String(await repository.readAtHead('a.md'))).toBe('new');
    expect(await repository.findVersion('a.md', (content) => String(content) === 'old')).toBeUndefined();
    expect(existsSync(join(tools, 'ran'))).toBe(false);
  });

  it('refuses a repository whose work tree is elsewhere', async () => {
    const root = configured(['config', 'core.worktree', tempFolder()]);
    expect(await commit(root, { 'a.md': '1' })).toMatchObject(refused(/core\.worktree/));
  });
});

describe('without git', () => {
  useMachine('without git');

  it.each(LAYOUTS)('refuses a repository with %s', async (reason, make) => {
    const root = make();
    const index = () => readFileSync(join(git(root, 'rev-parse', '--absolute-git-dir').trim(), 'index'));
    const before = index();
    expect(await commit(root, { 'docs/a.md': '2' })).toMatchObject(refused(reason));
    expect(index()).toEqual(before);
  });

  it('refuses rather than skip a hook, signing or a filter', async () => {
    const hooked = configured(['config', 'core.hooksPath', '.husky']);
    script(hooked, '.husky/pre-commit', 'exit 1');
    expect(await commit(hooked, { 'a.md': '2' })).toMatchObject(refused(/pre-commit hook/));
    const signed = configured(['config', 'commit.gpgSign', 'true']);
    expect(await commit(signed, { 'a.md': '2' })).toMatchObject(refused(/signing/));
    const filtered = tempRepository({ 'img/.gitattributes': '*.png filter=lfs\n' });
    expect(await commit(filtered, { 'img/x/a.png': '2' })).toMatchObject(refused(/filter attribute on img\/x\/a\.png/));
    expect(await commit(filtered, { 'a.png': '2' })).toMatchObject({ ok: true });
  });

  it("finds the author in the user's config and its includes", async () => {
    const root = configured(['config', '--remove-section', 'user']);
    const home = tempFolder({
      config: `[user]\n name = "Test; Author" # me\n email = home@example.com\n[includeIf "gitdir:${root}/"]\n path = work\n[includeIf "gitdir:/elsewhere/"]\n path = other`,
      work: '[User] email = work@example.com',
      other: '[user] email = other@example.com',
    });
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(home, 'config'));
    await commit(root, { 'a.md': '1' });
    expect(git(root, 'log', '-1', '--format=%an %ae')).toBe('Test; Author work@example.com\n');
  });
});

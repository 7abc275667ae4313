import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { WORKING_TREE } from '../../core/git';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, initRepository, lastCommitFiles, setIdentity, tempRepository } from '../support/git';
import { commit, machines, open, refused, useMachine } from './setup';

describe.each(machines)('committing %s', (machine) => {
  useMachine(machine);

  it('commits the given files and leaves other work as it was', async () => {
    const root = tempRepository({ 'staged.md': '1', 'edited.md': '1', 'site/old.md': '1', 'site/sub/gone.md': '1' });
    writeFiles(root, { 'staged.md': '2', 'added.md': '2' });
    git(root, 'add', '.');
    writeFiles(root, { 'staged.md': '3', 'edited.md': '2', 'site/a.mdx': 'page', 'site/docs.json': 'all pages' });
    const result = await commit(join(root, 'site'), { 'a.mdx': WORKING_TREE, 'docs.json': 'one', 'sub/gone.md': null });

    expect(result).toEqual({ ok: true, branch: 'main', commit: git(root, 'rev-parse', 'HEAD').trim() });
    expect(lastCommitFiles(root)).toEqual(['site/a.mdx', 'site/docs.json', 'site/sub/gone.md']);
    expect(git(root, 'show', 'HEAD:site/docs.json')).toBe('one');
    expect(readFileSync(join(root, 'site/docs.json'), 'utf8')).toBe('all pages');
    expect(git(root, 'status', '--short')).toBe(
      'A  added.md\n M edited.md\n M site/docs.json\nMM staged.md\n?? site/sub/\n',
    );
    expect(git(root, 'show', ':staged.md')).toBe('2');
    expect(git(root, 'log', '--format=%an %s')).toBe('Test Author Migrate\nTest Author First\n');
    expect(git(root, 'reflog', '-1', '--format=%gs')).toBe('commit: Migrate\n');
    expect(git(root, 'fsck', '--strict', '--no-dangling')).toBe('');
    expect(readdirSync(join(root, '.git')).filter((name) => /galley|lock/.test(name))).toEqual([]);
  });

  it('takes names and messages as plain text', async () => {
    const root = tempRepository({ 'a.md': '1', 'b.md': '1' });
    const names = ['--all.md', '[ab].md', 'a b/é 日本.md', 'a b.md', '$(x).md'];
    writeFiles(root, { 'a.md': '2', ...Object.fromEntries(names.map((name) => [name, name])) });
    const files = new Map(names.map((name, at) => [name, at % 2 ? WORKING_TREE : name] as const));
    await (await open(root)).commit({ files, message: '#12 --amend\n\n# Why' });
    expect(lastCommitFiles(root).sort()).toEqual(names.sort());
    expect(git(root, 'log', '-1', '--format=%B').trim()).toBe('#12 --amend\n\n# Why');
    expect(git(root, 'status', '--short')).toBe(' M a.md\n');
    expect(git(root, 'fsck', '--strict')).toBe('');
  });

  it('commits thousands of files', { timeout: 120_000 }, async () => {
    const root = tempRepository({ 'a.md': '1' });
    const paths = Array.from({ length: 2000 }, (_, at) => `${'long-folder-name/'.repeat(4)}${at % 7}/${at}.md`);
    writeFiles(root, Object.fromEntries(paths.map((path, at) => [path, String(at % 50)])));
    await commit(root, Object.fromEntries(paths.map((path, at) => [path, at % 2 ? WORKING_TREE : String(at % 50)])));
    expect(lastCommitFiles(root)).toHaveLength(2000);
    expect(git(root, 'status', '--short')).toBe('');
  });

  it('makes the first commit, without what else is staged', async () => {
    const root = initRepository(tempFolder({ 'mine.md': '1', 'a.md': '1' }));
    git(root, 'add', 'mine.md');
    expect(await commit(root, { 'a.md': WORKING_TREE }, 'docs')).toMatchObject({ ok: true, branch: 'docs' });
    expect(lastCommitFiles(root)).toEqual(['a.md']);
    expect(git(root, 'status', '--short')).toBe('A  mine.md\n');
  });

  it('starts a new branch, and refuses a taken or invalid name', async () => {
    const root = tempRepository({ 'a.md': '1' });
    git(root, 'pack-refs', '--all');
    expect(await commit(root, { 'a.md': '2' }, 'docs/move')).toMatchObject({ ok: true, branch: 'docs/move' });
    expect(git(root, 'branch', '--show-current')).toBe('docs/move\n');
    expect(git(root, 'show', 'main:a.md', 'HEAD:a.md')).toBe('12');
    expect(await commit(root, { 'a.md': '3' }, 'main')).toMatchObject(refused(/exists already/));
    for (const name of ['a b', '../x', '-f', 'HEAD', '@{-1}']) {
      expect(await commit(root, { 'a.md': '3' }, name)).toMatchObject(refused(/cannot be the name/));
    }
  });

  it('needs a new branch on a detached HEAD', async () => {
    const root = tempRepository({ 'a.md': '1' });
    git(root, 'switch', '-q', '--detach');
    expect(await commit(root, { 'a.md': '2' })).toMatchObject(refused(/detached/));
    expect(await commit(root, { 'a.md': '2' }, 'docs')).toMatchObject({ ok: true });
    expect(git(root, 'rev-list', '--count', 'docs')).toBe('2\n');
  });

  it('commits in a shallow clone', async () => {
    const origin = tempRepository({ 'a.md': '1', 'b.md': '1' });
    commitAll(origin, { 'a.md': '2' });
    const root = tempFolder();
    git(root, 'clone', '-q', '--depth=1', `file://${origin}`, '.');
    setIdentity(root);
    expect(await commit(root, { 'a.md': '3' })).toMatchObject({ ok: true });
    expect(lastCommitFiles(root)).toEqual(['a.md']);
    expect(await (await open(root)).findVersion('a.md', (content) => String(content) === '1')).toBeUndefined();
  });

  it('stores line endings as autocrlf and .gitattributes say', async () => {
    const root = tempRepository({ '.gitattributes': '*.csv -text\n*.json text\n', 'dos.md': 'a\r\n' });
    git(root, 'config', 'core.autocrlf', 'true');
    writeFiles(root, { 'a.md': 'a\r\n', 'dos.md': 'b\r\n' });
    await commit(root, { 'a.md': WORKING_TREE, 'dos.md': WORKING_TREE, 'x/b.csv': 'c\r\n', 'd.json': 'd\r\n' });
    expect(git(root, 'show', 'HEAD:a.md', 'HEAD:dos.md', 'HEAD:x/b.csv', 'HEAD:d.json')).toBe('a\nb\r\nc\r\nd\n');
  });

  it('keeps the executable bit, and sees through assume-unchanged', async () => {
    const root = tempRepository({ 'run.sh': '1', 'a.md': '1' });
    chmodSync(join(root, 'run.sh'), 0o755);
    git(root, 'update-index', '--chmod=+x', 'run.sh');
    commitAll(root);
    git(root, 'update-index', '--assume-unchanged', 'a.md');
    writeFiles(root, { 'a.md': '2' });
    await commit(root, { 'run.sh': '2', 'a.md': WORKING_TREE });
    expect(git(root, 'ls-tree', 'HEAD', 'run.sh')).toMatch(/^100755/);
    expect(git(root, 'show', 'HEAD:a.md')).toBe('2');
  });

  it('refuses while the index is locked, and leaves the lock', async () => {
    const root = tempRepository({ 'a.md': '1' });
    writeFiles(root, { '.git/index.lock': '' });
    expect(await commit(root, { 'a.md': '2' })).toMatchObject(refused(/index\.lock/));
    expect(existsSync(join(root, '.git/index.lock'))).toBe(true);
  });

  it('refuses during a merge', async () => {
    const root = tempRepository({ 'a.md': '1' });
    git(root, 'switch', '-qc', 'other');
    commitAll(root, { 'b.md': '1' });
    git(root, 'switch', '-q', 'main');
    git(root, 'merge', '--no-ff', '--no-commit', 'other');
    expect((await (await open(root)).describe()).blocker).toMatch(/merge is in progress/);
    expect(await commit(root, { 'a.md': '2' })).toMatchObject(refused(/merge is in progress/));
  });

  it('refuses with no identity', async () => {
    const root = tempRepository({ 'a.md': '1' });
    git(root, 'config', '--remove-section', 'user');
    expect(await commit(root, { 'a.md': '2' })).toMatchObject(refused(/user\.name/));
  });

  it('refuses ignored files, unless they are tracked already', async () => {
    const root = tempRepository({ 'out/a.md': '1' });
    writeFiles(root, { '.gitignore': 'out/\n' });
    expect(await commit(root, { 'out/a.md': '2', 'out/b.md': '2' })).toMatchObject(refused(/ignore out\/b\.md\./));
    expect(await commit(root, { 'out/a.md': '2' })).toMatchObject({ ok: true });
  });

  it('refuses outside paths, submodules, missing files and an empty commit', async () => {
    const root = tempRepository({ 'site/a.md': '1' });
    git(root, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},site/sub`);
    const site = join(root, 'site');
    expect(await commit(site, { '../x.md': '2' })).toMatchObject(refused(/outside/));
    expect(await commit(root, { '.git/config': '2' })).toMatchObject(refused(/outside/));
    expect(await commit(site, { 'sub/x.md': '2' })).toMatchObject(refused(/submodule site\/sub/));
    expect(await commit(site, { 'x.md': WORKING_TREE })).toMatchObject(refused(/x\.md is no longer/));
    expect(await commit(site, { 'a.md': '1', 'never.md': null })).toMatchObject(refused(/nothing to commit/));
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1\n');
  });
});

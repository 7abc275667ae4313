import { copyFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeScratch, removeLeftovers } from './locks';
import * as refusals from './refusals';
import { CONFLICT_MODE, Refusal } from './refusals';
import { joinRecords, pathRecords, splitRecords, type Git } from './run';
import { WORKING_TREE, type CommitRequest, type Entry, type EntryChanges } from './types';

const FILES_A_COMMAND = 100;
const LOCK_WAITS = 5;

/**
 * Commits from a private index that holds HEAD plus the requested files, as `git commit --only` does,
 * so hooks see exactly what is committed and whatever else the user staged stays staged.
 */
export async function commitWithGit(git: Git, gitDir: string, request: CommitRequest): Promise<string> {
  removeLeftovers(gitDir);
  await waitForLock(gitDir);
  const index = await entriesOf(git);
  refusals.checkAgainstIndex(request.files.keys(), index);
  await checkNotIgnored(git, request, index);
  if (request.newBranch) await checkBranch(git, request.newBranch);

  const scratch = makeScratch(gitDir);
  const indexFile = join(scratch, 'index');
  try {
    const parent = await git.headCommit();
    // Starting from a copy keeps git's file times, so that it does not read the whole work tree again.
    if (existsSync(join(gitDir, 'index'))) copyFileSync(join(gitDir, 'index'), indexFile);
    const start = parent ? ['--reset', parent] : ['--empty'];
    await git.run(['read-tree', '--no-recurse-submodules', ...start], { indexFile });
    const before = await entriesOf(git, indexFile);
    await stage(git, scratch, request, before);
    const after = await entriesOf(git, indexFile);
    const paths = [...request.files.keys()];
    if (paths.every((path) => sameEntry(before.get(path), after.get(path)))) throw new Refusal(refusals.NOTHING_NEW);
    const tree = await git.run(['write-tree'], { indexFile });

    // The real index is updated first. A crash then leaves these files staged, where
    // the other order would leave an index whose next commit silently undoes this one.
    const stale = paths.filter((path) => !sameEntry(index.get(path), after.get(path)));
    await setEntries(git, new Map(stale.map((path) => [path, after.get(path) ?? null])));
    try {
      await commitOnBranch(git, scratch, request, parent);
    } catch (error) {
      await waitForLock(gitDir);
      await setEntries(git, new Map(stale.map((path) => [path, index.get(path) ?? null])));
      throw error;
    }
    await followHookEdits(git, tree);
    // The new entries have no file times, and some of git's commands would take their files for edited.
    await git.attempt(['update-index', '-q', '--refresh']);
    return await git.run(['rev-parse', 'HEAD']);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Editors take the lock for a moment whenever files change. */
async function waitForLock(gitDir: string): Promise<void> {
  for (let waits = 0; existsSync(join(gitDir, 'index.lock')); waits++) {
    if (waits === LOCK_WAITS) throw new Refusal(refusals.LOCKED);
    await sleep(100);
  }
}

function sameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode;
}

async function entriesOf(git: Git, indexFile?: string): Promise<Map<string, Entry>> {
  const records = pathRecords(await git.run(['ls-files', '--stage', '-z'], { indexFile }));
  return new Map(
    records.map(([path, [mode = '', id = '', stage]]) => [path, { mode: stage === '0' ? mode : CONFLICT_MODE, id }]),
  );
}

async function setEntries(git: Git, changes: EntryChanges, indexFile?: string): Promise<void> {
  const removed = [...changes].flatMap(([path, entry]) => (entry ? [] : [path]));
  const set = [...changes].flatMap(([path, entry]) => (entry ? [`${entry.mode} ${entry.id}\t${path}`] : []));
  const update = (args: string[], records: string[]): Promise<string> =>
    git.run(['-c', 'core.ignoreStat=false', 'update-index', '-z', ...args], { input: joinRecords(records), indexFile });
  if (removed.length > 0) await update(['--force-remove', '--stdin'], removed);
  if (set.length > 0) await update(['--index-info'], set);
}

async function checkNotIgnored(git: Git, { files }: CommitRequest, index: Map<string, Entry>): Promise<void> {
  const added = [...files].flatMap(([path, content]) => (content === null || index.has(path) ? [] : [`./${path}`]));
  const ignored = await git.ask(['check-ignore', '--no-index', '-z', '--stdin'], { input: joinRecords(added) });
  if (ignored) throw refusals.ignoredFiles(splitRecords(ignored).map((path) => path.slice(2)));
}

async function checkBranch(git: Git, name: string): Promise<void> {
  if ((await git.ask(['check-ref-format', '--branch', name])) !== name) throw refusals.badBranch(name);
  if (await git.ask(['rev-parse', '--quiet', '--verify', `refs/heads/${name}`])) throw refusals.takenBranch(name);
}

async function stage(git: Git, scratch: string, { files }: CommitRequest, head: Map<string, Entry>): Promise<void> {
  const indexFile = join(scratch, 'index');
  const changes: EntryChanges = new Map();
  const onDisk: string[] = [];
  const given = new Map<string, string>();
  for (const [path, content] of files) {
    if (content === null) changes.set(path, null);
    else if (content === WORKING_TREE) {
      onDisk.push(path);
      // Setting an entry afresh clears skip-worktree and assume-unchanged, under which git would not look at the file.
      changes.set(path, head.get(path) ?? null);
    } else {
      const file = join(scratch, String(given.size));
      writeFileSync(file, content);
      given.set(path, file);
    }
  }
  for (const paths of await withSameFilters(git, [...given.keys()])) {
    const sources = paths.map((path) => given.get(path) ?? '');
    const ids = (await git.run(['hash-object', '-w', `--path=${paths[0]}`, '--', ...sources])).split('\n');
    for (const [at, path] of paths.entries()) {
      changes.set(path, { mode: head.get(path)?.mode === '100755' ? '100755' : '100644', id: ids[at] ?? '' });
    }
  }
  await setEntries(git, changes, indexFile);
  await git.run(['update-index', '--add', '--replace', '-z', '--stdin'], { input: joinRecords(onDisk), indexFile });
}

/** Batches of paths that git converts in the same way, so that one command can store each batch. */
async function withSameFilters(git: Git, paths: string[]): Promise<string[][]> {
  if (paths.length === 0) return [];
  const fields = splitRecords(await git.run(['check-attr', '--all', '-z', '--stdin'], { input: joinRecords(paths) }));
  const attributes = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3) {
    const [path = '', name, value] = fields.slice(at, at + 3);
    // A filter is told the path, and may go by it.
    attributes.set(path, `${attributes.get(path) ?? ''} ${name}=${name === 'filter' ? path : value}`);
  }
  const batches: string[][] = [];
  const filling = new Map<string | undefined, string[]>();
  for (const path of paths) {
    let batch = filling.get(attributes.get(path));
    if (!batch || batch.length === FILES_A_COMMAND) batches.push((batch = []));
    filling.set(attributes.get(path), batch);
    batch.push(path);
  }
  return batches;
}

/** Commits on a new branch, if one is named, and takes the branch back when the commit fails. */
async function commitOnBranch(git: Git, scratch: string, request: CommitRequest, parent?: string): Promise<void> {
  const { newBranch: name, message } = request;
  if (!name) return runCommit(git, scratch, message, parent);
  const previous = await git.branch();
  const ref = `refs/heads/${name}`;
  if (parent) await git.run(['update-ref', '-m', 'branch: Created from HEAD', ref, parent, '']);
  try {
    await git.run(['symbolic-ref', '-m', `checkout: moving from ${previous ?? parent} to ${name}`, 'HEAD', ref]);
    await runCommit(git, scratch, message, parent);
  } catch (error) {
    if (previous) await git.run(['symbolic-ref', 'HEAD', `refs/heads/${previous}`]);
    else if (parent) await git.run(['update-ref', '--no-deref', 'HEAD', parent]);
    if (parent) await git.run(['update-ref', '-d', ref, parent]);
    throw error;
  }
}

async function runCommit(git: Git, scratch: string, message: string, parent?: string): Promise<void> {
  if ((await git.headCommit()) !== parent) throw new Refusal('Another commit was just made here. Try again.');
  const file = join(scratch, 'message');
  writeFileSync(file, message);
  const args = ['commit', '--quiet', '--cleanup=whitespace', `--file=${file}`];
  const result = await git.attempt(args, { indexFile: join(scratch, 'index') });
  if (result.code === 0) return;
  throw new Refusal('Git did not commit. A hook or commit signing may have failed: see its output.', result.output());
}

/** A hook may have formatted or added files. The index follows, except where the user has staged something else. */
async function followHookEdits(git: Git, tree: string): Promise<void> {
  const fields = splitRecords((await git.ask(['diff-tree', '-r', '-z', '--no-renames', tree, 'HEAD^{tree}'])) ?? '');
  if (fields.length === 0) return;
  const index = await entriesOf(git);
  const changes: EntryChanges = new Map();
  for (let at = 0; at < fields.length; at += 2) {
    const [, mode = '', oldId, id = '', status] = fields[at]?.split(' ') ?? [];
    const path = fields[at + 1] ?? '';
    const untouched = index.get(path)?.id === (status === 'A' ? undefined : oldId);
    if (untouched) changes.set(path, status === 'D' ? null : { mode, id });
  }
  await setEntries(git, changes);
}

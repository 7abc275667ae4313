import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { readOptional, type GitConfig } from './config';
import { IndexFile, unsupported } from './index-file';
import { Locks, removeLeftovers } from './locks';
import type { ObjectStore } from './objects';
import { PathRules } from './path-rules';
import * as refusals from './refusals';
import { Refusal } from './refusals';
import { WORKING_TREE, type Author, type CommitRequest, type Entry, type EntryChanges } from './types';

interface Context {
  top: string;
  gitDir: string;
  /** The branch's full name, or a commit id when detached. */
  head: string;
  author: Author;
  config: GitConfig;
  objects: ObjectStore;
}

// What git-check-ref-format forbids.
const BAD_BRANCH = /[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|^[-/]|[./]$|^(@|HEAD)$/;

export function readIndex(gitDir: string): IndexFile {
  const file = join(gitDir, 'index');
  return new IndexFile(fs.existsSync(file) ? fs.readFileSync(file) : undefined);
}

/** Builds the commit from HEAD plus the requested files, then moves the index and the branch under git's own locks. */
export async function commitWithoutGit(context: Context, request: CommitRequest): Promise<string> {
  const { gitDir, head, author, objects } = context;
  const { newBranch } = request;
  const ref = newBranch ? `refs/heads/${newBranch}` : head;
  const name = ref.replace(/^refs\/heads\//, '');
  if (BAD_BRANCH.test(name)) throw refusals.badBranch(name);
  const clashes = (other: string): boolean => `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`);
  const taken = newBranch && (await objects.branches()).find(clashes);
  if (taken) throw refusals.takenBranch(taken);
  removeLeftovers(gitDir);
  if (fs.existsSync(join(gitDir, 'index.lock'))) throw new Refusal(refusals.LOCKED);

  const parent = await objects.resolve(head);
  if (!parent && fs.existsSync(join(gitDir, head))) throw unsupported('a branch that cannot be read');
  const changes = await storeFiles(context, request, parent);
  const message = `${request.message.trim()}\n`;
  const commit = await objects.writeCommit(parent, changes, author, message);

  const locks = new Locks(gitDir);
  try {
    for (const file of ['index', 'HEAD', ref]) locks.take(file);
    const headNow = readOptional(join(gitDir, 'HEAD')).replace(/^ref:/, '').trim();
    if (headNow !== head || (await objects.resolve(head)) !== parent) {
      throw new Refusal('Another commit was just made here. Try again.');
    }
    // Git rereads files that are as new as the index. A later time would hide an edit made just after `git add`.
    const modified = fs.statSync(join(gitDir, 'index'), { throwIfNoEntry: false })?.mtime;
    locks.replace('index', readIndex(gitDir).with(changes), modified);
    locks.replace(ref, `${commit}\n`);
    if (newBranch) locks.replace('HEAD', `ref: ${ref}\n`);
  } finally {
    locks.release();
  }
  const who = `${author.name} <${author.email}> ${Math.floor(Date.now() / 1000)} +0000`;
  const logged = `${parent ?? '0'.repeat(40)} ${commit} ${who}\tcommit: ${message.split('\n')[0]}\n`;
  for (const log of ['HEAD', ref].map((file) => join(gitDir, 'logs', file))) {
    fs.mkdirSync(dirname(log), { recursive: true });
    fs.appendFileSync(log, logged);
  }
  return commit;
}

async function storeFiles(
  { top, gitDir, config, objects }: Context,
  { files }: CommitRequest,
  parent: string | undefined,
): Promise<EntryChanges> {
  const index = readIndex(gitDir).entries();
  refusals.checkAgainstIndex(files.keys(), index);
  const rules = new PathRules(top, gitDir, config);
  const ignored = [...files.keys()].filter(
    (path) => files.get(path) !== null && !index.has(path) && rules.isIgnored(path),
  );
  if (ignored.length > 0) throw refusals.ignoredFiles(ignored);

  const head = parent ? await objects.filesOf(parent, '') : new Map<string, Entry>();
  const changes: EntryChanges = new Map();
  for (const [path, given] of files) {
    changes.set(path, null);
    if (given === null) continue;
    const file = join(top, path);
    if (given === WORKING_TREE && fs.realpathSync.native(file) !== file)
      throw unsupported(`a symbolic link on ${path}`);
    const content = given === WORKING_TREE ? fs.readFileSync(file) : Buffer.from(given);
    const committed = async (): Promise<Buffer | undefined> =>
      parent ? (await objects.fileAt(parent, path))?.content : undefined;
    const id = await objects.writeBlob(await rules.stored(path, content, committed));
    changes.set(path, { mode: head.get(path)?.mode === '100755' ? '100755' : '100644', id });
  }
  if ([...changes].every(([path, entry]) => entry?.id === head.get(path)?.id)) throw new Refusal(refusals.NOTHING_NEW);
  return changes;
}

// Galley's commit, made of objects alone: the work tree, the index and every local branch stay as they are.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinRecords, pathRecords, splitRecords, type Git } from '../git/run';

export const TITLE = 'Bring the docs in line with the code';
const NAME = 'Galley';
const EMAIL = 'galley@galley.invalid';
const TRAILER = 'Galley-Drift';
const MARKED = new RegExp(`^\\s*${TRAILER}: [0-9a-f]{40,}\\s*$`, 'm');

/** HEAD's tree with these files, whose paths start at the opened folder. */
export async function treeWith(git: Git, files: ReadonlyMap<string, string>): Promise<string> {
  const prefix = await git.run(['rev-parse', '--show-prefix']);
  const committed = new Map(pathRecords(await git.run(['ls-tree', '-r', '-z', 'HEAD'])));
  const records: string[] = [];
  for (const [path, text] of files) {
    const [mode = '100644', , id] = committed.get(path) ?? [];
    // A checkout may have changed the line endings, and asking git to undo that would run filters.
    const isLf = id && text.includes('\r\n') && !(await git.run(['cat-file', 'blob', id])).includes('\r');
    const input = isLf ? text.replaceAll('\r\n', '\n') : text;
    records.push(`${mode} ${await git.run(['hash-object', '-w', '--stdin'], { input })}\t${prefix}${path}`);
  }
  const scratch = await mkdtemp(join(tmpdir(), 'galley-index-'));
  const indexFile = join(scratch, 'index');
  try {
    await git.run(['read-tree', 'HEAD'], { indexFile });
    await git.run(['update-index', '-z', '--index-info'], { indexFile, input: joinRecords(records) });
    return await git.run(['write-tree'], { indexFile });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Written out in full, so that no identity in the environment can make it look like a person's. */
export function commitOf(git: Git, tree: string, parent: string): Promise<string> {
  const who = `${NAME} <${EMAIL}> ${Math.floor(Date.now() / 1000)} +0000`;
  const header = `tree ${tree}\nparent ${parent}\nauthor ${who}\ncommitter ${who}`;
  const input = `${header}\n\n${TITLE}\n\nRepairs found by galley drift.\n\n${TRAILER}: ${parent}\n`;
  return git.run(['hash-object', '-w', '-t', 'commit', '--stdin'], { input });
}

/** Whether a branch adds anything to the base but Galley's commits. To amend or rebase one makes it a person's. */
export async function holdsOthersWork(git: Git, tip: string, base: string): Promise<boolean> {
  const log = await git.run(['log', '-z', '--no-show-signature', '--format=%ce%n%B', tip, `^${base}`]);
  return splitRecords(log).some((commit) => !commit.startsWith(`${EMAIL}\n`) || !MARKED.test(commit));
}

/** Whether HEAD is Galley's commit: as it was pushed, rebased, squashed or merged. */
export async function headIsGalleys(git: Git): Promise<boolean> {
  const messages = async (...range: string[]): Promise<string[]> =>
    splitRecords((await git.ask(['log', '-z', '--no-show-signature', '--format=%B', ...range, '--'])) ?? '');
  const isOwn = (message: string): boolean => MARKED.test(message) || message.startsWith(TITLE);
  const merged = await messages('HEAD^1..HEAD^2');
  return merged.length > 0 ? merged.every(isOwn) : (await messages('-1', 'HEAD')).some(isOwn);
}

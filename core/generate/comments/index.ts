import { groupBy } from '../../base/lists';
import { pacer } from '../../base/pace';
import type { CodeSymbol } from '../../code/types';
import type { Folder } from '../../files/folder';
import { openRepository } from '../../git';
import { Git } from '../../git/run';
import { UserError } from '../../model/errors';
import type { Finding } from '../../model/finding';
import type { CommentsOptions } from '../../model/generators';
import { counted } from '../reference/markup';
import { sinceOf, type Since } from '../since';
import type { GeneratedFile, Generator } from '../types';
import { commentFile } from './file';

const CALLABLE = ['function', 'method', 'constructor'];

/** What to compare with, and the files that are as they were then. Undefined when every function is new. */
async function baseOf(
  folder: Folder,
  git: Git,
  { since: given, all }: CommentsOptions,
  paths: string[],
): Promise<(Since & { unchanged: Set<string> }) | undefined> {
  const since = all ? undefined : await sinceOf(git, given);
  if (!since) return undefined;
  const unchanged = (await (await openRepository(folder.root))?.unchangedFromHead(paths)) ?? new Set();
  const isFirstCommit = given === undefined && (await git.ask(['rev-parse', '--verify', 'HEAD^'])) === undefined;
  if (isFirstCommit && unchanged.size === paths.length) return undefined;
  const committed = await git.run(['diff-tree', '-r', '-z', '--relative', '--name-only', since.commit, 'HEAD']);
  for (const path of committed.split('\0')) unchanged.delete(path);
  return { ...since, unchanged };
}

export const generateComments: Generator<'comments'> = async ({ folder, options, scan, existing, signal }) => {
  const { out = '.' } = options;
  if (out !== '.' && !folder.isFile(out) && !folder.isFolder(out))
    throw new UserError(`${out} does not exist. For comments, --out names the source file or folder to work on.`);
  const isWanted = ({ kind, file }: CodeSymbol): boolean =>
    CALLABLE.includes(kind) && (out === '.' || `${file}/`.startsWith(`${out}/`));
  const functions = groupBy((await scan()).symbols.filter(isWanted), ({ file }) => file);

  const git = new Git(folder.root, 'read');
  const base = await baseOf(folder, git, options, [...functions.keys()]);
  const files: GeneratedFile[] = [];
  const findings: Finding[] = [];
  const pause = pacer(signal);
  let count = 0;
  for (const [path, symbols] of functions) {
    if (base?.unchanged.has(path)) continue;
    await pause();
    const earlier = base && (await git.ask(['cat-file', 'blob', `${base.commit}:./${path}`]));
    const commented = await commentFile(path, existing(path) ?? '', earlier, symbols);
    if (commented.count > 0) files.push({ path, text: commented.text, cut: 'lines', isGuess: true });
    findings.push(...commented.findings);
    count += commented.count;
  }
  const scope = base ? ` for functions new or changed since ${base.name}. --all takes in the older ones` : '';
  return { files, findings, notes: [`${counted(count, 'comment')}${scope}.`] };
};

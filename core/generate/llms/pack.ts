import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import { Git } from '../../git/run';
import { escapeText, writeFence } from '../../markdown/escape';
import { UserError } from '../../model/errors';
import type { LlmsOptions } from '../../model/generators';
import { readIdentity } from '../facts';
import { redact } from '../redact';
import { mergeRegions } from '../regions';
import type { Generated, GenerateInput } from '../types';
import { entryOf, stepDown, totalOf, type Entry } from './budget';
import { showPath } from './levels';
import { REGION, selectFiles } from './select';
import { ENCODING, tokensIn } from './tokens';

const COMMITS = 10;
const GUIDE =
  'Each file of this repository has a section below, under its path. One marked "(signatures)" shows only its ' +
  'declarations. Files may be left out to save space, and secrets are redacted.\n\n';

/** A repository's code as one file. */
export async function packCode(input: GenerateInput<LlmsOptions>, paths: string[]): Promise<Generated> {
  const { folder, options } = input;
  const { out = '.', maxTokens = Infinity, strategy = 'auto' } = options;
  const path = folder.isFolder(out) ? posix.join(out, 'llms.txt') : out;
  const history = options.git === false ? '' : gitSection(folder, path);
  const { files, notes } = selectFiles(folder, paths, path, options);
  const { name, description } = readIdentity(folder, paths);
  const head = `# ${name}\n${description ? `\n> ${escapeText(description)}\n` : ''}`;
  const tree = options.tree === false ? '' : treeSection(files.map((file) => file.path));
  const context = GUIDE + redact(await history) + tree;
  const existing = input.existing(path);
  const write = (body: string): string => mergeRegions(path, existing, [{ id: REGION, text: context + body }], head);

  // No token reaches from a blank line into the heading after it, so the counts of the sections add up exactly.
  const count = existing?.includes('\r\n') ? (text: string) => tokensIn(text.replaceAll('\n', '\r\n')) : tokensIn;
  const overhead = tokensIn(write(''));
  const level = strategy === 'auto' ? 'full' : strategy;
  const entries: Entry[] = [];
  for (const { text, ...file } of files)
    if (text !== undefined) entries.push(await entryOf({ ...file, text }, level, count));
  input.signal?.throwIfAborted();
  if (strategy === 'auto') await stepDown(entries, maxTokens - overhead, count);
  const total = overhead + totalOf(entries);
  if (total > maxTokens) throw new UserError(overBudget(total, options));

  const whole = entries.filter(({ shown, full }) => shown.text === full).length;
  const absent = entries.filter(({ shown }) => shown.text === '').length;
  const counts = `${whole} in full, ${entries.length - whole - absent} shortened, ${absent} left out for space`;
  return {
    files: [{ path, text: write(entries.map(({ shown }) => shown.text).join('')), cut: 'whole' }],
    notes: [`${path} has ${total} tokens (${ENCODING}). Files: ${counts}.`, ...notes],
  };
}

/** The paths must be in an order that keeps each folder's files together. */
function treeSection(paths: string[]): string {
  const lines: string[] = [];
  let open: string[] = [];
  for (const path of paths) {
    const parts = path.split('/').map(showPath);
    const shared = parts.findIndex((part, depth) => part !== open[depth]);
    for (let depth = shared; depth < parts.length; depth++)
      lines.push(`${'  '.repeat(depth)}${parts[depth]}${depth < parts.length - 1 ? '/' : ''}`);
    open = parts.slice(0, -1);
  }
  return `## Tree\n\n${writeFence(lines.join('\n'), 'text')}\n\n`;
}

/** Empty without git or history. A commit of only the output is passed over, or the output would never be current. */
async function gitSection(folder: Folder, out: string): Promise<string> {
  const git = new Git(folder.root, 'read');
  const paths = ['.', ...[out, '.galley'].map((path) => `:(exclude,literal)${path}`)];
  const format = ['--abbrev=7', '--date=short', '--format=- %h %ad %s'];
  const [branch, log = ''] = await Promise.all([
    git.branch(),
    git.ask(['--no-literal-pathspecs', 'rev-list', `--max-count=${COMMITS}`, ...format, 'HEAD', '--', ...paths]),
  ]);
  const commits = log.split('\n').filter((line) => line.startsWith('- '));
  if (commits.length === 0) return '';
  const lines = [...(branch ? [`Branch: ${branch}`] : []), 'Latest commits:', ...commits];
  return `## Git\n\n${writeFence(lines.join('\n'), 'text')}\n\n`;
}

function overBudget(minimum: number, options: LlmsOptions): string {
  const ways = [
    ...(options.strategy === 'full' || options.strategy === 'no-tests' ? ['--strategy auto'] : []),
    ...(options.core?.length ? ['fewer --core files'] : []),
    ...(options.tree === false ? [] : ['--no-tree']),
    '--exclude',
  ];
  return `The budget cannot be met: the minimum is ${minimum} tokens. Raise --max-tokens, or try ${ways.join(', ')}.`;
}

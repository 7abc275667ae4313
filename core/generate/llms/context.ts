// The parts of a pack that come before its files.
import type { Folder } from '../../files/folder';
import { Git } from '../../git/run';
import { writeFence } from '../../markdown/escape';
import { showPath } from './levels';

const COMMITS = 10;

/** The paths must be in an order that keeps each folder's files together. */
export function treeSection(paths: string[]): string {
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
export async function gitSection(folder: Folder, out: string): Promise<string> {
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

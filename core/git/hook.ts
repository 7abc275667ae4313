// Adds a few lines to the pre-commit hook, and takes them out again.
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isInside } from '../files/folder';
import { UserError } from '../model/errors';
import { Git } from './run';

const BLOCK = /^# galley:begin\r?\n[^]*?^# galley:end(\r?\n|$)/m;
const SHELL = /^#!.*\b(ba|da|z|k)?sh\b.*\n/;
const KEPT = 'pre-commit.before-galley';
const NEW_HOOK = '#!/bin/sh\n';
const CHAIN = `${NEW_HOOK}exec "$(dirname "$0")/${KEPT}" "$@"\n`;

export interface HookOptions {
  /** The words that start Galley. */
  command: string[];
  /** Stop the commit when drift exits with 1. */
  block?: boolean;
}

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;
// Latin-1 keeps every byte of a script, whatever its encoding.
const read = (file: string): string => (existsSync(file) ? readFileSync(file, 'latin1') : '');
const write = (file: string, text: string): void => writeFileSync(file, text, { encoding: 'latin1', mode: 0o755 });

async function hookOf(root: string): Promise<{ file: string; folder: string; isHusky: boolean }> {
  // The read mode would hide core.hooksPath.
  const flags = ['--show-toplevel', '--git-common-dir', '--git-path', 'hooks', '--show-prefix'];
  const answer = await new Git(root, 'write').ask(['rev-parse', '--path-format=absolute', ...flags]);
  if (answer === undefined) throw new UserError(`${root} is not in a git repository, or git is not installed.`);
  const [top = '', gitDir = '', hooks = '', prefix = ''] = answer.split('\n');
  if (![top, gitDir].some((parent) => isInside(resolve(parent), resolve(hooks))))
    throw new UserError(
      `Hooks are in ${hooks}, outside this repository. Add \`galley drift --staged\` there yourself.`,
    );
  // Husky rewrites its own folder, and runs the scripts beside it.
  const isHusky = basename(hooks) === '_' && basename(dirname(hooks)) === '.husky';
  return { file: join(isHusky ? dirname(hooks) : hooks, 'pre-commit'), folder: `./${prefix}`, isHusky };
}

function blockFor(folder: string, { command, block }: HookOptions): string {
  const lines = [
    '# galley:begin',
    '(',
    `  if [ -f ${quoted(command.at(-1) ?? '')} ]; then set -- ${command.map(quoted).join(' ')}; else set -- galley; fi`,
    `  "$@" drift ${quoted(folder)} --staged`,
    block ? ') || [ $? -ne 1 ] || exit 1' : ') || true',
    '# galley:end\n',
  ];
  return Buffer.from(lines.join('\n')).toString('latin1');
}

/** Gives the hook's file. A shell script gains lines at its top. Any other program is renamed, and run afterwards. */
export async function installHook(root: string, options: HookOptions): Promise<string> {
  const { file, folder, isHusky } = await hookOf(root);
  let text = read(file).replace(BLOCK, '');
  if (text && !isHusky && process.platform !== 'win32' && !(statSync(file).mode & 0o100))
    throw new UserError(`${file} is not executable, so git skips it. Make it executable or remove it first.`);
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink || (!SHELL.test(text) && (text.startsWith('#!') || text.includes('\0')))) {
    const kept = join(dirname(file), KEPT);
    if (existsSync(kept)) throw new UserError(`${kept} is in the way. Move it first.`);
    renameSync(file, kept);
    text = CHAIN;
  }
  text ||= NEW_HOOK;
  const top = SHELL.exec(text)?.[0] ?? '';
  mkdirSync(dirname(file), { recursive: true });
  write(file, top + blockFor(folder, options) + text.slice(top.length));
  return file;
}

/** Gives the hook's file, if Galley was in it. */
export async function uninstallHook(root: string): Promise<string | undefined> {
  const { file } = await hookOf(root);
  if (!BLOCK.test(read(file))) return undefined;
  const text = read(file).replace(BLOCK, '');
  if (text === CHAIN) renameSync(join(dirname(file), KEPT), file);
  else if (text === NEW_HOOK) rmSync(file);
  else write(file, text);
  return file;
}

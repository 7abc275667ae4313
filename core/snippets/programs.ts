// Writes an example into its folder, and says what runs it.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from '@babel/parser';
import { transform } from 'sucrase';
import { recordOf } from '../base/lists';
import { Folder, repositoryRoot } from '../files/folder';
import { staysInside } from '../files/write';
import { attempt } from '../model/errors';
import type { Example } from './find';
import type { RunnableLanguage } from './languages';

export interface Program {
  /** Tried in turn, until one is installed. */
  interpreters: string[];
  args: string[];
  file: string;
}

/** An example whose `code` is only what is to be run. */
export type Runnable = Example & { language: RunnableLanguage };

/**
 * `cwd` is the example's own folder, whose parent is temporary too, and `root` the opened folder.
 * Throws a SyntaxError for TypeScript that cannot be read.
 */
export function writeProgram({ language, tag, line, code: lines }: Runnable, cwd: string, root: string): Program {
  // With the blank lines, an interpreter's line numbers are those of the page.
  const script = '\n'.repeat(line) + lines;
  const write = (name: string, text: string): string => {
    const file = join(dirname(cwd), name);
    writeFileSync(file, `${text}\n`);
    return file;
  };
  if (language === 'python')
    return { interpreters: ['python3', 'python'], args: ['-u', '-B', '-X', 'utf8'], file: write('example.py', script) };
  if (language === 'shell') {
    const interpreters = tag === 'bash' || tag === 'zsh' ? [tag] : ['bash', 'sh'];
    return { interpreters, args: ['-e'], file: write('example.sh', script) };
  }
  const source = script.replace(/^(\n*)#!/, '$1//');
  const code =
    language === 'typescript'
      ? transform(source, { transforms: ['typescript'], disableESTransforms: true }).code
      : source;
  linkPackages(cwd, root);
  return {
    interpreters: [process.versions.electron ? 'node' : process.execPath],
    // Docs often have `require` beside a top-level `await`.
    args: ['--require', write('require.cjs', 'globalThis.require = require;')],
    file: write(tag === 'mjs' || isModule(code) ? 'example.mjs' : 'example.cjs', code),
  };
}

function isModule(code: string): boolean {
  const parsed = attempt(() => parse(code, { sourceType: 'unambiguous', errorRecovery: true }));
  // Node will name a fault, if it reads the code as its author meant it.
  return parsed ? parsed.program.sourceType === 'module' : /^(import|export|await)\b/m.test(code);
}

/** Lets an example import the repository's own package by name, and the packages that are installed for it. */
function linkPackages(cwd: string, root: string): void {
  const homes = [root, repositoryRoot(root) ?? root];
  const link = (to: string, path: string): void => {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(to, path, 'junction');
  };
  for (const home of homes) {
    const name = packageName(new Folder(home));
    if (name) link(home, join(dirname(cwd), 'node_modules', name));
  }
  const installed = homes.map((home) => join(home, 'node_modules')).find((path) => existsSync(path));
  if (installed) link(installed, join(cwd, '../../node_modules'));
}

function packageName(folder: Folder): string | undefined {
  const { name } = recordOf(attempt(() => JSON.parse(folder.readText('package.json'))));
  return typeof name === 'string' && /^(@[\w.-]+\/)?[\w.-]+$/.test(name) && staysInside(name) ? name : undefined;
}

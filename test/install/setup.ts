import { exec } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { tempFolder } from '../support/folders';
import { commitAll, git, initRepository } from '../support/git';
import { projectRoot } from '../support/needs';

// What `npm test` tells its scripts about this checkout, which a user's shell would not have.
const FROM_THIS_RUN =
  /^(npm_(package_|lifecycle_|command|config_(local_|global_)?prefix)|INIT_CWD|GALLEY_OUT|NODE_ENV)/i;

/** Through a shell, because npm and the commands that it installs are .cmd files on Windows. */
export async function shell(command: string, cwd: string) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THIS_RUN.test(name)));
  try {
    return (await promisify(exec)(command, { cwd, env, maxBuffer: 1 << 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** The working tree as a new repository, with nothing installed or built. */
export function freshRepository() {
  const root = initRepository(tempFolder());
  for (const path of git(projectRoot, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (path && existsSync(join(projectRoot, path))) cpSync(join(projectRoot, path), join(root, path));
  }
  commitAll(root);
  return root;
}

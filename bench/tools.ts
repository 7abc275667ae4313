import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../core/base/user-folders';

/** Installs rival tools in the cache, not in the project. The result turns a path in node_modules into a whole one. */
export function installTools(name: string, packages: string[]): (path: string) => string {
  const prefix = join(cacheFolder(), name);
  const installed = (path: string): string => join(prefix, 'node_modules', path);
  if (!existsSync(installed('.package-lock.json'))) {
    mkdirSync(prefix, { recursive: true });
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefix', '.'];
    spawnSync('npm', ['install', ...flags, ...packages], { cwd: prefix, shell: process.platform === 'win32' });
  }
  return installed;
}

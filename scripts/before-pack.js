// npm's `prepare` step. It builds when npm packs or links this folder, which is also how a git URL is installed.
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
// A package always holds out/.
delete env.GALLEY_OUT;
const { root } = await import('./paths.js');
const { installAndBuild, runNpm } = await import('./prepare.js');

/**
 * For `npm install --global GIT_URL`, npm hands --global down to the install that prepares its temporary clone. That
 * one replaces the package's folder, and the dependencies just put there, by a link to the clone, which is then deleted.
 */
function folderLinkedToClone() {
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return undefined;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const folder = join(env.npm_config_global_prefix, lib, 'node_modules', env.npm_package_name);
  const isLink = existsSync(folder) && lstatSync(folder).isSymbolicLink();
  return isLink && realpathSync(folder) === realpathSync(root) ? folder : undefined;
}

function installDependenciesInto(folder) {
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(join(root, file), join(folder, file));
  runNpm('ci --omit=dev', folder);
  rmSync(join(folder, 'package-lock.json'));
}

const isInstallInCheckout = ['ci', 'install'].includes(env.npm_command) && !env.npm_package_resolved;
const globalFolder = folderLinkedToClone();
if (globalFolder) {
  unlinkSync(globalFolder);
  mkdirSync(globalFolder, { recursive: true });
}
if (!isInstallInCheckout) installAndBuild();
if (globalFolder) installDependenciesInto(globalFolder);

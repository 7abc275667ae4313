// What starting, testing and packing do first. It runs before anything is installed, so it imports only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outDir, root } from './paths.js';

const BUILD_FOLDERS = ['cli', 'core', 'electron', 'renderer', 'resources', 'scripts'];
const BUILD_FILES = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'vite.cli.config.ts'];

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function fail(message) {
  console.error(message);
  process.exit(2);
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) fail(`Galley needs Node 20.19 or later. This is ${process.version}.`);
}

function isInstalled() {
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const installed = readJson('node_modules/.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

export function runNpm(command, cwd) {
  // An npm that started this script hands its own settings down, such as --global and --dry-run.
  const inherited = /^npm_config_(global|location|dry_run|include|omit|allow_scripts)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // Through a shell, because npm is a .cmd file on Windows.
  const { status } = spawnSync(`npm ${command} --ignore-scripts --no-audit --no-fund --loglevel=error`, {
    cwd,
    env,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) fail('The dependencies could not be installed. npm’s message is above.');
}

function install() {
  console.error('Installing dependencies…');
  runNpm(`${existsSync(join(root, 'node_modules')) ? 'install' : 'ci'} --include=dev`, root);
}

function lastEditTime() {
  const inFolders = BUILD_FOLDERS.flatMap((folder) => [
    folder,
    ...readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)),
  ]);
  return Math.max(...[...BUILD_FILES, ...inFolders].map((path) => statSync(join(root, path)).mtimeMs));
}

function buildIfEdited() {
  const stamp = join(outDir, '.built-from');
  const edited = String(lastEditTime());
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === edited) return;
  console.error('Building…');
  const { status } = spawnSync(process.execPath, [join(root, 'scripts/build.js')], { stdio: ['ignore', 2, 2] });
  if (status !== 0) fail('The build failed. Its message is above.');
  writeFileSync(stamp, edited);
}

export function installIfNeeded() {
  checkNode();
  if (!isInstalled()) install();
}

export function installAndBuild() {
  installIfNeeded();
  buildIfEdited();
}

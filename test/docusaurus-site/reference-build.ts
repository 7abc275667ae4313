import { execSync, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Folder } from '../../core/files/folder';
import { contentHash } from '../../core/files/text';
import { writeFiles } from '../support/folders';

const manifests = join(import.meta.dirname, 'reference');
const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'galley-tests');

/** Makes a folder once. It appears only when it is complete. */
function cached(parent: string, name: string, make: (scratch: string) => void) {
  const dir = join(parent, name);
  if (existsSync(dir)) return dir;
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, 'unfinished-'));
  try {
    make(scratch);
    if (!existsSync(dir)) renameSync(scratch, dir);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return dir;
}

/** The folder that holds the real Docusaurus, or nothing where it cannot be installed. */
export function installDocusaurus() {
  const lock = contentHash(readFileSync(join(manifests, 'package-lock.json')));
  try {
    return cached(cache, `docusaurus-${lock}`, (cwd) => {
      cpSync(manifests, cwd, { recursive: true });
      execSync('npm ci --ignore-scripts --no-audit --no-fund --prefer-offline', { cwd, stdio: 'pipe' });
    });
  } catch (error) {
    console.warn(String(error));
    return undefined;
  }
}

/** The output of `docusaurus build` for these files. */
export function buildSite(installation: string, files: Record<string, string>) {
  const site = cached(installation, `site-${contentHash(JSON.stringify(files))}`, (cwd) => {
    writeFiles(cwd, { ...files, 'package.json': '{}' });
    const command = join(installation, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
    const env = {
      ...process.env,
      NODE_ENV: 'production',
      DOCUSAURUS_NO_PERSISTENT_CACHE: 'true',
      NO_UPDATE_NOTIFIER: '1',
      SKIP_HTML_MINIFICATION: 'true',
    };
    execFileSync(process.execPath, [command, 'build', '--no-minify'], { cwd, env, stdio: 'pipe' });
  });
  return new Folder(join(site, 'build'));
}

import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exists, INTRO, intro, openSite, read, siteFiles } from '../review/site';
import { builtCli, runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { isPosix, projectRoot } from '../support/needs';

const OUTPUT = 'mintlify/docs/intro.mdx';
const NOBODY = 65534;

const entriesOf = (root: string) => readdirSync(root, { recursive: true, encoding: 'utf8' }).sort();
const migrate = (root: string) => runGalley(['migrate', '--all'], { cwd: root });

/** `prefix` is the start of a shell command that ends by running Galley. */
function migrateWith(root: string, prefix: string, options: SpawnSyncOptions = {}) {
  const args = ['-c', `${prefix} "$@"`, 'sh', process.execPath, builtCli, 'migrate', '--all'];
  const { status, signal, stdout, stderr } = spawnSync('sh', args, { cwd: root, ...options });
  return { status, signal, said: `${stdout}${stderr}` };
}

/** A written site with a rejection, whose source has changed since. */
async function outdated(addition: string) {
  const root = tempFolder(siteFiles);
  const { api, decide, write } = await openSite(root);
  await decide(INTRO, ':::tip', 'rejected');
  await write();
  await api.close();
  writeFiles(root, { [INTRO]: intro + addition });
  return { root, before: read(root, OUTPUT), entries: entriesOf(root) };
}

describe.runIf(isPosix)('migrate', () => {
  test('that is killed halfway through a file is finished by the next run', async () => {
    const [root, undisturbed] = [tempFolder(siteFiles), tempFolder(siteFiles)];
    const preload = `--import=${JSON.stringify(join(projectRoot, 'test/faults/inject.js'))}`;
    const env = { ...process.env, NODE_OPTIONS: preload, FAULT: 'kill 6' };
    expect(migrateWith(root, 'exec', { env }).signal).toBe('SIGKILL');
    expect(exists(root, 'mintlify/slug-map.csv')).toBe(false);
    expect([(await migrate(root)).status, (await migrate(undisturbed)).status]).toEqual([0, 0]);
    expect(entriesOf(root)).toEqual(entriesOf(undisturbed));
    expect(read(root, OUTPUT)).toBe(read(undisturbed, OUTPUT));
  });

  test('keeps the old page when the system stops a write partway', async () => {
    const addition = `\n${'Many more words. '.repeat(2000)}The end.\n`;
    const { root, before, entries } = await outdated(addition);
    expect(migrateWith(root, 'ulimit -c 0; ulimit -f 16; exec').status).not.toBe(0);
    expect(read(root, OUTPUT)).toBe(before);
    await migrate(root);
    expect([read(root, OUTPUT), entriesOf(root)]).toEqual([before + addition, entries]);
  });

  test('names a read-only target, and changes nothing in it', async () => {
    const { root, before, entries } = await outdated('\nMore.\n');
    const folders = ['', ...entries.filter((path) => !/\.(mdx?|js|json|csv)$|written\//.test(path))];
    const cache = tempFolder();
    chmodSync(cache, 0o777);
    // Root may write anywhere.
    const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    for (const folder of folders) chmodSync(join(root, folder), 0o555);
    const { status, said } = migrateWith(root, 'exec', { ...user, env: { ...process.env, GALLEY_CACHE_DIR: cache } });
    for (const folder of folders) chmodSync(join(root, folder), 0o755);
    expect(said).toMatch(/cannot be written: permission is denied/);
    expect([status, read(root, OUTPUT), entriesOf(root)]).toEqual([2, before, entries]);
    await migrate(root);
    expect(read(root, OUTPUT)).toBe(`${before}\nMore.\n`);
  });
});

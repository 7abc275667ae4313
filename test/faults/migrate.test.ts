import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exists, INTRO, intro, openSite, read, siteFiles } from '../review/site';
import { builtCli, runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { isPosix, projectRoot } from '../support/needs';

const OUTPUT = 'mintlify/docs/intro.mdx';
// Root may read and write anywhere.
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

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

  test('names a source folder that it cannot read, and does not take its pages for deleted', () => {
    const root = tempFolder({ ...siteFiles, 'docs/shut/a.md': '# A\n' });
    chmodSync(root, 0o777);
    const runWith = (mode: number) => {
      chmodSync(join(root, 'docs/shut'), mode);
      const result = migrateWith(root, 'exec', {
        ...USER,
        env: { ...process.env, GALLEY_CACHE_DIR: `${root}/.cache` },
      });
      chmodSync(join(root, 'docs/shut'), 0o755);
      return result;
    };
    const said = expect.stringContaining('docs/shut cannot be read: permission is denied.');
    expect(runWith(0)).toMatchObject({ status: 1, said });
    expect(runWith(0o755).status).toBe(0);
    expect(runWith(0)).toMatchObject({ status: 2, said });
    chmodSync(join(root, 'mintlify/docs/shut'), 0);
    const checked = spawnSync(process.execPath, [builtCli, 'check', 'mintlify'], { cwd: root, ...USER });
    chmodSync(join(root, 'mintlify/docs/shut'), 0o755);
    expect([checked.status, `${checked.stdout}`]).toEqual([1, said]);
    expect(exists(root, 'mintlify/docs/shut/a.md')).toBe(true);
  });

  test.runIf(existsSync('/dev/full'))('says so when its report goes to a full disk', () => {
    const { status, said } = migrateWith(tempFolder(siteFiles), 'exec >/dev/full');
    expect([status, said]).toEqual([2, expect.stringMatching(/the output cannot be written .*no space left/)]);
  });

  test('names a read-only target, and changes nothing in it', async () => {
    const { root, before, entries } = await outdated('\nMore.\n');
    const folders = ['', ...entries.filter((path) => !/\.(mdx?|js|json|csv)$|written\//.test(path))];
    const cache = tempFolder();
    chmodSync(cache, 0o777);
    for (const folder of folders) chmodSync(join(root, folder), 0o555);
    const { status, said } = migrateWith(root, 'exec', { ...USER, env: { ...process.env, GALLEY_CACHE_DIR: cache } });
    for (const folder of folders) chmodSync(join(root, folder), 0o755);
    expect(said).toMatch(/cannot be written: permission is denied/);
    expect([status, read(root, OUTPUT), entriesOf(root)]).toEqual([2, before, entries]);
    await migrate(root);
    expect(read(root, OUTPUT)).toBe(`${before}\nMore.\n`);
  });
});

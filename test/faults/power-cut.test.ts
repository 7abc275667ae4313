// A kill cannot show a missing flush, since the system keeps what was written. So these watch the flushes themselves.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { exists, INTRO, openSite, SETUP, siteFiles } from '../review/site';
import { tempFolder } from '../support/folders';

const flushed = new Set<string>();
/** It outlasts a rename, but no later write. */
const versionOf = ({ ino, mtimeMs, size }: fs.Stats) => `${ino} ${mtimeMs} ${size}`;
const note = (descriptor: number) => void flushed.add(versionOf(fs.fstatSync(descriptor)));

beforeEach(async () => {
  const handle = await fs.promises.open(import.meta.filename);
  await handle.close();
  vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async function (this: fs.promises.FileHandle) {
    note(this.fd);
  });
  vi.spyOn(fs, 'fsyncSync').mockImplementation(note);
  syncBuiltinESMExports();
});
afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** Of these pages' state files and their folders. Windows cannot flush a folder. */
function unflushed(root: string, ...pages: string[]) {
  return pages
    .map((page) => join(root, `mintlify/.galley/pages/${page}.json`))
    .flatMap((file) => (process.platform === 'win32' ? [file] : [file, dirname(file)]))
    .filter((path) => !flushed.has(versionOf(fs.statSync(path))));
}

test('a decision, typing and a comment are each flushed before the answer', async () => {
  const root = tempFolder(siteFiles);
  const { decide, type, call } = await openSite(root);
  await decide(INTRO, ':::note', 'rejected');
  expect(unflushed(root, INTRO)).toEqual([]);
  await type(INTRO, 'quick', 'short');
  expect(unflushed(root, INTRO)).toEqual([]);
  await call('addComment', { page: INTRO, text: 'Needs a picture.' });
  expect(unflushed(root, INTRO)).toEqual([]);
});

test('the files of a bulk decision are flushed by the time that its journal is gone', async () => {
  const root = tempFolder(siteFiles);
  const { api, call } = await openSite(root);
  await call('decidePages', { pages: [INTRO, SETUP], state: 'accepted' });
  await api.close();
  expect(exists(root, 'mintlify/.galley/journal.json')).toBe(false);
  expect(unflushed(root, INTRO, SETUP)).toEqual([]);
});

import { zipSync } from 'fflate';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { unpackZip } from '../../core/files/zip';
import { ZIP_LIMITS } from '../../core/files/zip/limits';
import { tempFolder } from '../support/folders';
import { zipOf } from '../support/zip';

const EXPORT = 'Export-0a1b2c3d-0000-4000-8000-0123456789ab';
const DIRECTORY_FIELDS = { flags: 8, checksum: 16, size: 24 };

/** Overwrites a field of the first entry in the zip's directory. */
function patched(zip: Buffer, field: keyof typeof DIRECTORY_FIELDS, value: number) {
  const at = zip.indexOf('PK\x01\x02', 0, 'latin1') + DIRECTORY_FIELDS[field];
  zip.writeUIntLE(value, at, field === 'flags' ? 2 : 4);
  return zip;
}

async function unpack(zip: Uint8Array, root = tempFolder()) {
  writeFileSync(join(root, 'docs.zip'), zip);
  const unpacked = await unpackZip(join(root, 'docs.zip'), join(root, 'cache'));
  return { ...unpacked, files: new Folder(unpacked.folder).walk() };
}

describe('unpacking', () => {
  test('leaves out the top folder, clutter and .git, and keeps a zip that is an attachment', async () => {
    const zip = zipOf({ 'site/a.md': 'A', 'site\\b\\c.zip': 'C', 'site/.git/config': '', '__MACOSX/site/._a.md': '' });
    const { files, folder } = await unpack(zip);
    expect(files).toEqual(['a.md', 'b/c.zip']);
    expect(existsSync(join(folder, '.git'))).toBe(false);
  });

  test('joins the parts of an export, inside a zip or side by side', async () => {
    const parts = {
      [`${EXPORT}-Part-1.zip`]: zipOf({ [`${EXPORT}/a.md`]: 'A' }),
      [`${EXPORT}-Part-2.zip`]: zipOf({ [`${EXPORT}/a.md`]: 'A', [`${EXPORT}/a/b.md`]: 'B' }),
    };
    expect((await unpack(zipOf(parts))).files).toEqual(['a/b.md', 'a.md']);
    const root = tempFolder(parts);
    const { folder } = await unpackZip(join(root, `${EXPORT}-Part-2.zip`), join(root, 'cache'));
    expect(new Folder(folder).walk()).toEqual(['a/b.md', 'a.md']);
  });

  test('reads unmarked UTF-8 and code page 437, and shortens a name that no disk takes', async () => {
    expect((await unpack(patched(zipOf({ 'café.md': '' }), 'flags', 0))).files).toEqual(['café.md']);
    const old = Buffer.from(zipOf({ 'caf?.md': '' }).toString('latin1').replaceAll('caf?', 'caf\x82'), 'latin1');
    expect((await unpack(old)).files).toEqual(['café.md']);
    expect((await unpack(zipOf({ [`${'長'.repeat(200)}.md`]: '' }))).files[0]).toMatch(/^長+-\w{8}-長+\.md$/);
  });

  test('keeps both files of one name, and makes no symbolic link', async () => {
    const link = [Buffer.from('a.md'), { os: 3, attrs: 0o120777 << 16 }] as const;
    const zip = zipSync({ 'a.md': Buffer.from('1'), './a.md': Buffer.from('2'), 'link.md': [...link] });
    const { files, findings } = await unpack(zip);
    expect(files).toEqual([expect.stringMatching(/^a-\w+\.md$/), 'a.md']);
    expect(findings.map(({ file }) => file)).toEqual(['link.md', files[0]]);
  });

  test('puts a newer zip in the same folder, and a refused one changes nothing', async () => {
    const root = tempFolder();
    const first = await unpack(zipOf({ 'a.md': 'old', 'gone.md': '' }), root);
    expect(await unpack(zipOf({ 'a.md': 'new' }), root)).toMatchObject({ folder: first.folder, files: ['a.md'] });
    await expect(unpack(Buffer.from('half a download'), root)).rejects.toThrow('damaged');
    expect(readFileSync(join(first.folder, 'a.md'), 'utf8')).toBe('new');
  });

  test('reads nothing of a repository that holds the cache', async () => {
    const { folder } = await unpack(zipOf({ 'a.md': '' }), tempFolder({ '.git/HEAD': '', 'private.md': '' }));
    expect(new Folder(folder).isFile('../../../private.md')).toBe(false);
  });
});

const page = () => zipOf({ 'a.md': 'words '.repeat(1000) });
const wrapped = (depth: number): Buffer => (depth === 1 ? page() : zipOf({ 'inner.zip': wrapped(depth - 1) }));

test.each([
  ['a parent path', () => zipOf({ 'a/../../b.md': '' }), 'points outside'],
  ['a parent path with backslashes', () => zipOf({ '..\\b.md': '' }), 'points outside'],
  ['an absolute path', () => zipOf({ [join(tempFolder(), 'b.md')]: '' }), 'points outside'],
  ['a drive', () => zipOf({ 'C:\\b.md': '' }), 'points outside'],
  ['a great size', () => patched(page(), 'size', ZIP_LIMITS.bytesAtAnyRatio + 1), 'more than 100 MB'],
  ['a great size in an inner zip', () => zipOf({ 'i.zip': patched(page(), 'size', 2 ** 31) }), 'more than 100 MB'],
  ['a size that is understated', () => patched(page(), 'size', 10), 'damaged'],
  ['a wrong checksum', () => patched(page(), 'checksum', 1), 'a.md fails its checksum'],
  ['zips too deep', () => wrapped(ZIP_LIMITS.zipDepth + 1), 'zips more than 3 deep'],
  ['folders too deep', () => zipOf({ [`${'a/'.repeat(65)}b.md`]: '' }), 'folders more than 64 deep'],
  ['a password', () => patched(page(), 'flags', 1), 'is encrypted'],
  ['no end', () => page().subarray(0, 60), 'damaged'],
  ['nothing in it', () => zipOf({}), 'holds no files'],
])('a zip with %s is refused by name, and leaves no file', async (_name, make, message) => {
  const root = tempFolder();
  await expect(unpack(make(), root)).rejects.toThrow(new RegExp(`docs\\.zip.*${message}`));
  const left = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(left.map(({ name }) => name)).toEqual(['docs.zip']);
});

test('entries are counted across the zips in a zip', async () => {
  const { entries } = ZIP_LIMITS;
  onTestFinished(() => void (ZIP_LIMITS.entries = entries));
  const zip = zipOf({ 'inner.zip': zipOf({ 'a.md': 'A', 'b.md': 'B' }) });
  ZIP_LIMITS.entries = 3;
  expect((await unpack(zip)).files).toEqual(['a.md', 'b.md']);
  ZIP_LIMITS.entries = 2;
  await expect(unpack(zip)).rejects.toThrow('docs.zip holds more than 2 entries');
});

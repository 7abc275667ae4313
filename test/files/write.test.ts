import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { removeInside, writeInside } from '../../core/files/write';
import { UserError } from '../../core/model/errors';
import { tempFolder } from '../support/folders';
import { isPosix } from '../support/needs';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

const read = (root: string, path: string) => fs.readFileSync(join(root, path), 'utf8');

describe('writeInside', () => {
  it('makes folders, the root among them', () => {
    const root = join(tempFolder(), 'new');
    writeInside(root, 'a/b/c.md', 'text', { durable: true });
    expect(read(root, 'a/b/c.md')).toBe('text');
    expect(fs.readdirSync(join(root, 'a/b'))).toEqual(['c.md']);
  });

  it.runIf(isPosix)('keeps the mode, and writes through a link that stays inside', () => {
    const root = tempFolder({ 'run.sh': 'old' });
    fs.chmodSync(join(root, 'run.sh'), 0o750);
    fs.symlinkSync('run.sh', join(root, 'link'));
    writeInside(root, 'link', Buffer.from('new'));
    expect(read(root, 'run.sh')).toBe('new');
    expect(fs.statSync(join(root, 'run.sh')).mode & 0o777).toBe(0o750);
  });

  it.each([
    '../x',
    'a/../../x',
    '..\\x',
    'C:\\x',
    '.git/config',
    'a/.GIT/x',
    '',
    'out/x',
    'file',
    'dangling',
    'git/x',
    'loop/x',
  ])('refuses %j', (path) => {
    const parent = tempFolder({ 'root/.git/config': 'kept', 'outside/file': 'kept' });
    const root = join(parent, 'root');
    const links = { out: '../outside', file: '../outside/file', dangling: '../outside/new', git: '.git', loop: 'loop' };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(root, name));
    expect(() => writeInside(root, path, 'x')).toThrow(UserError);
    expect(fs.readdirSync(parent)).toEqual(['outside', 'root']);
    expect(fs.readdirSync(join(parent, 'outside'))).toEqual(['file']);
    expect(read(parent, 'outside/file') + read(root, '.git/config')).toBe('keptkept');
  });

  it('refuses an absolute path', () => {
    expect(() => writeInside(tempFolder(), join(tempFolder(), 'x'), 'x')).toThrow(/outside the target/);
  });

  it.each([
    ['ENOSPC', /a\.md cannot be written: the disk is full/],
    ['EACCES', /a\.md cannot be written: permission/],
    ['EROFS', /a\.md cannot be written: the disk is read-only/],
  ])('explains %s and keeps the old file', (code, message) => {
    const root = tempFolder({ 'a.md': 'old' });
    vi.mocked(fs.writeFileSync).mockImplementationOnce((descriptor) => {
      fs.writeSync(descriptor as number, 'ha');
      throw Object.assign(new Error(code), { code, syscall: 'write' });
    });
    expect(() => writeInside(root, 'a.md', 'half')).toThrow(message);
    expect(fs.readdirSync(root)).toEqual(['a.md']);
    expect(read(root, 'a.md')).toBe('old');
  });

  it('explains a clash between a file and a folder', () => {
    const root = tempFolder({ 'a/b': '' });
    expect(() => writeInside(root, 'a', '')).toThrow(/a folder has that name/);
    expect(() => writeInside(root, 'a/b/c', '')).toThrow(/a file is where/);
    expect(fs.readdirSync(root)).toEqual(['a']);
  });
});

describe('removeInside', () => {
  it('removes files and links, and nothing behind a link', () => {
    const outside = tempFolder({ file: 'kept' });
    const root = tempFolder({ 'a.md': '' });
    fs.symlinkSync(outside, join(root, 'out'));
    expect(() => removeInside(root, 'out/file')).toThrow(UserError);
    for (const path of ['a.md', 'out', 'never/there.md']) removeInside(root, path);
    expect(fs.readdirSync(root)).toEqual([]);
    expect(read(outside, 'file')).toBe('kept');
  });
});

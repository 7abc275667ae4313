import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openRepository } from '../../core/git';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, initRepository, tempRepository } from '../support/git';
import { machines, open, useMachine } from './setup';

describe.each(machines)('reading %s', (machine) => {
  useMachine(machine);

  it('finds no repository around a plain folder', async () => {
    expect(await openRepository(tempFolder())).toBeUndefined();
  });

  it('opens a folder that does not exist yet, in a repository with no commits', async () => {
    const repository = await open(join(initRepository(tempFolder()), 'new/site'));
    const author = { name: 'Test Author', email: 'author@example.com' };
    expect(await repository.describe()).toEqual({ branch: 'main', author });
    expect(await repository.headFiles()).toEqual(new Map());
    expect(await repository.readAtHead('a.md')).toBeUndefined();
    expect(await repository.findVersion('a.md', () => true)).toBeUndefined();
  });

  it('sees only its own folder', async () => {
    const root = tempRepository({ 'site/x/a.md': 'a', 'site-two/b.md': 'b', 'c.md': 'c' });
    const repository = await open(join(root, 'site'));
    const id = git(root, 'rev-parse', 'HEAD:site/x/a.md').trim();
    expect(await repository.headFiles()).toEqual(new Map([['x/a.md', id]]));
    expect(String(await repository.readAtHead('x/a.md'))).toBe('a');
    expect(await repository.readAtHead('x')).toBeUndefined();
    expect(await repository.readAtHead('../c.md')).toBeUndefined();
  });

  it('knows which files git holds, also with other line endings or in LFS, and writes nothing', async () => {
    const hash = createHash('sha256').update('image').digest('hex');
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${hash}\nsize 5\n`;
    const root = tempRepository({ same: 'a', edited: 'a', dos: 'a\nb\n', image: pointer });
    writeFiles(root, { edited: 'b', dos: 'a\r\nb\r\n', image: 'image', added: 'a' });
    const index = readFileSync(join(root, '.git/index'));
    const unchanged = await (await open(root)).unchangedFromHead(['same', 'edited', 'dos', 'image', 'added', 'none']);
    expect([...unchanged]).toEqual(['same', 'dos', 'image']);
    expect(readFileSync(join(root, '.git/index'))).toEqual(index);
  });

  it('finds an older version of a file, with the line endings that it had on disk', async () => {
    const root = tempRepository({ 'a.md': 'one\n' });
    git(root, 'rm', '-q', 'a.md');
    commitAll(root);
    commitAll(root, { 'a.md': 'two\n' });
    git(root, 'gc', '-q');
    const repository = await open(root);
    const find = async (text: string) =>
      (await repository.findVersion('a.md', (old) => String(old) === text))?.toString();
    expect([await find('one\n'), await find('one\r\n'), await find('none')]).toEqual(['one\n', 'one\r\n', undefined]);
  });
});

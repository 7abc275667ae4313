// A repository with a neighbour that it keeps pointing at.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { Folder } from '../../core/files/folder';
import { tempFolder, writeFiles } from '../support/folders';
import { git, initRepository } from '../support/git';

export const SECRET = 'NeighbourlyWords';

const OUTSIDE = ['secret.md', 'secret.mdx', 'secret.png', 'secret.js', 'secret.json', 'secret.csv'];

export function link(root: string, links: Record<string, string>) {
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    symlinkSync(target, join(root, path));
  }
}

/** `OUTSIDE` in a file's text becomes the neighbour's absolute path. The neighbour is also `../outside`. */
export function trap(files: Record<string, string>) {
  const parent = tempFolder(Object.fromEntries(OUTSIDE.map((name) => [`outside/${name}`, `# ${SECRET}\n`])));
  const [root, outside] = [join(parent, 'repo'), join(parent, 'outside')];
  for (const [path, text] of Object.entries(files)) writeFiles(root, { [path]: text.replaceAll('OUTSIDE', outside) });
  git(initRepository(root), 'config', 'remote.origin.url', SECRET);
  const paths = [outside, ...OUTSIDE.map((name) => join(outside, name))];
  // A read moves the access time on, where the disk keeps one.
  for (const path of paths) utimesSync(path, 1, 1);

  return {
    root,
    outside,
    /** Links that leave, loop or enter .git, and a pipe that would block a reader for ever. */
    litter(folder: string) {
      link(join(root, folder), {
        'linked.md': join(outside, 'secret.md'),
        'linked.png': join(outside, 'secret.png'),
        'config.png': join(root, '.git/config'),
        'dangling.md': join(outside, 'new.md'),
        'loop.md': 'loop.md',
        away: outside,
        again: '.',
      });
      execFileSync('mkfifo', [join(root, folder, 'pipe.md'), join(root, folder, 'pipe.png')]);
    },
    /** `shown` is all that Galley printed or answered. */
    expectUntouched(shown: unknown) {
      const times = paths.map((path) => [path, statSync(path).atimeMs, statSync(path).mtimeMs]);
      expect(times).toEqual(paths.map((path) => [path, 1000, 1000]));
      expect(readdirSync(parent).sort()).toEqual(['outside', 'repo']);
      expect(JSON.stringify(shown)).not.toMatch(new RegExp(SECRET, 'i'));
      const holders = new Folder(root).walk().filter((path) => readFileSync(join(root, path)).includes(SECRET));
      expect(holders).toEqual([]);
    },
  };
}

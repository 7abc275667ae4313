import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { isAbandoned, ownTag } from '../files/leftovers';
import { LOCKED, Refusal } from './refusals';

const SCRATCH = 'galley-commit-';

/** A folder for one commit's own files. */
export function makeScratch(gitDir: string): string {
  const scratch = join(gitDir, SCRATCH + ownTag());
  fs.mkdirSync(scratch);
  return scratch;
}

const inodeOf = (file: string): bigint | undefined => fs.lstatSync(file, { bigint: true, throwIfNoEntry: false })?.ino;

/** Removes the scratch folders of commits that were killed, and the locks that were provably theirs. */
export function removeLeftovers(gitDir: string): void {
  for (const entry of fs.readdirSync(gitDir, { withFileTypes: true })) {
    if (!entry.isDirectory() || !entry.name.startsWith(SCRATCH) || !isAbandoned(entry.name)) continue;
    const scratch = join(gitDir, entry.name);
    for (const name of fs.readdirSync(scratch, { recursive: true, encoding: 'utf8' })) {
      const lock = join(gitDir, name);
      if (name.endsWith('.lock') && inodeOf(lock) === inodeOf(join(scratch, name))) fs.rmSync(lock, { force: true });
    }
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Git's way of changing a file: create `file.lock`, fill it, and rename it over the file. Each lock is a hard link
 * to a file in the scratch folder, which tells after a kill whose it was.
 */
export class Locks {
  private readonly held = new Set<string>();
  private readonly scratch: string;

  constructor(private readonly gitDir: string) {
    this.scratch = makeScratch(gitDir);
  }

  take(file: string): void {
    const [lock, twin] = [this.lockOf(file), join(this.scratch, `${file}.lock`)];
    for (const path of [lock, twin]) fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(twin, '');
    try {
      try {
        fs.linkSync(twin, lock);
      } catch {
        // Some disks have no hard links. A lock that exists fails this way too.
        fs.writeFileSync(lock, '', { flag: 'wx' });
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      throw new Refusal(LOCKED.replaceAll('index.lock', `${file}.lock`));
    }
    this.held.add(lock);
  }

  replace(file: string, content: string | Buffer, modified?: Date): void {
    const lock = this.lockOf(file);
    fs.writeFileSync(lock, content, { flush: true });
    if (modified) fs.utimesSync(lock, modified, modified);
    fs.renameSync(lock, join(this.gitDir, file));
    this.held.delete(lock);
  }

  release(): void {
    for (const lock of this.held) fs.rmSync(lock, { force: true });
    fs.rmSync(this.scratch, { recursive: true, force: true });
  }

  private lockOf(file: string): string {
    return join(this.gitDir, `${file}.lock`);
  }
}

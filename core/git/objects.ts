import { promises } from 'node:fs';
import { relative } from 'node:path';
import * as git from 'isomorphic-git';
import { writeInside } from '../files/write';
import type { Author, Entry, EntryChanges } from './types';

/** Git's objects, through isomorphic-git. Make one for each job, so that its cache is let go. */
export class ObjectStore {
  private readonly repo: { fs: git.PromiseFsClient; gitdir: string; cache: object };

  constructor(gitdir: string) {
    // The library writes in place and trusts any object file that exists, so a half-written one would stay for good.
    const writeFile = (file: string, content: Uint8Array): Promise<void> =>
      Promise.resolve(writeInside(gitdir, relative(gitdir, file), content));
    this.repo = { fs: { promises: { ...promises, writeFile } }, gitdir, cache: {} };
  }

  /** Undefined for a branch with no commits. Any other failure throws, so that it cannot pass for one. */
  resolve(ref: string): Promise<string | undefined> {
    return unlessMissing(git.resolveRef({ ...this.repo, ref }));
  }

  branches(): Promise<string[]> {
    return git.listBranches(this.repo);
  }

  async parentsOf(oid: string): Promise<string[]> {
    return (await unlessMissing(git.readCommit({ ...this.repo, oid })))?.commit.parent ?? [];
  }

  async fileAt(oid: string, filepath: string): Promise<{ id: string; content: Buffer } | undefined> {
    const blob = await unlessMissing(git.readBlob({ ...this.repo, oid, filepath }));
    return blob && { id: blob.oid, content: Buffer.from(blob.blob) };
  }

  async filesOf(commit: string, prefix: string): Promise<Map<string, Entry>> {
    const files = new Map<string, Entry>();
    const visit = async (oid: string, folder: string): Promise<void> => {
      for (const entry of (await git.readTree({ ...this.repo, oid })).tree) {
        const path = folder + entry.path;
        if (entry.type !== 'tree') {
          if (path.startsWith(prefix)) files.set(path, { mode: entry.mode, id: entry.oid });
        } else if (prefix.startsWith(`${path}/`) || path.startsWith(prefix)) await visit(entry.oid, `${path}/`);
      }
    };
    await visit(commit, '');
    return files;
  }

  writeBlob(blob: Buffer): Promise<string> {
    return git.writeBlob({ ...this.repo, blob });
  }

  async writeCommit(parent: string | undefined, changes: EntryChanges, who: Author, message: string): Promise<string> {
    const tree = await git.writeTree({ ...this.repo, tree: await this.changedTree(parent, changes) });
    const now = new Date();
    const author = { ...who, timestamp: Math.floor(now.getTime() / 1000), timezoneOffset: now.getTimezoneOffset() };
    const commit = { tree, parent: parent ? [parent] : [], author, committer: author, message };
    return git.writeCommit({ ...this.repo, commit });
  }

  private async changedTree(oid: string | undefined, changes: EntryChanges): Promise<git.TreeEntry[]> {
    const existing = oid ? (await git.readTree({ ...this.repo, oid })).tree : [];
    const entries = new Map(existing.map((entry) => [entry.path, entry]));
    const folders = new Map<string, EntryChanges>();
    for (const [path, entry] of changes) {
      const slash = path.indexOf('/');
      if (slash >= 0) {
        const name = path.slice(0, slash);
        const inner: EntryChanges = folders.get(name) ?? new Map<string, Entry | null>();
        folders.set(name, inner.set(path.slice(slash + 1), entry));
      } else if (entry) entries.set(path, { path, mode: entry.mode, oid: entry.id, type: 'blob' });
      else if (entries.get(path)?.type === 'blob') entries.delete(path);
    }
    for (const [path, inner] of folders) {
      const old = entries.get(path);
      const tree = await this.changedTree(old?.type === 'tree' ? old.oid : undefined, inner);
      if (tree.length > 0) {
        entries.set(path, { path, mode: '040000', oid: await git.writeTree({ ...this.repo, tree }), type: 'tree' });
      } else if (old?.type === 'tree') entries.delete(path);
    }
    return [...entries.values()];
  }
}

async function unlessMissing<T>(reading: Promise<T>): Promise<T | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof git.Errors.NotFoundError || error instanceof git.Errors.ObjectTypeError) return undefined;
    throw error;
  }
}

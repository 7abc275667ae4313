import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, posix, relative, resolve } from 'node:path';
import { relativePath } from '../base/paths';
import { Folder, repositoryRoot } from '../files/folder';
import { staysInside } from '../files/write';
import { withCrlf, withLf } from './line-endings';
import { Refusal, refusalFor, SUBMODULE_MODE } from './refusals';
import { gitIsInstalled, openWithGit } from './system';
import {
  WORKING_TREE,
  type Backend,
  type CommitRequest,
  type CommitResult,
  type FileContent,
  type RepositoryState,
} from './types';

export { WORKING_TREE };
export type { FileContent } from './types';

const VERSIONS_SEARCHED = 200;

/** The repository that holds a folder, which need not exist yet. */
export async function openRepository(dir: string): Promise<Repository | undefined> {
  let existing = resolve(dir);
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  const real = realpathSync.native(existing);
  const top = repositoryRoot(real);
  if (top === undefined) return undefined;
  const opened = join(real, relative(existing, resolve(dir)));
  try {
    const backend = (await gitIsInstalled(real))
      ? await openWithGit(real)
      : (await import('./builtin')).openWithoutGit(top);
    return backend && new Repository(backend, opened);
  } catch (error) {
    if (error instanceof Refusal) return new Repository(unusable(top, error), opened);
    throw error;
  }
}

/** A repository that cannot be read. It vouches for no file, so nothing is overwritten on its word. */
function unusable(top: string, refusal: Refusal): Backend {
  return {
    top,
    state: () => Promise.resolve({ blocker: refusal.message }),
    headEntries: () => Promise.resolve(new Map()),
    readAtHead: () => Promise.resolve(undefined),
    async *versions() {},
    commit: () => Promise.reject(refusal),
  };
}

/** Paths are relative to the folder that was opened, and use `/`. Only `commit` writes or runs anything of the user's. */
export class Repository {
  private readonly prefix: string;

  constructor(
    private readonly backend: Backend,
    private readonly dir: string,
  ) {
    const below = relativePath(backend.top, dir);
    this.prefix = below && `${below}/`;
  }

  describe(): Promise<RepositoryState> {
    return this.backend.state();
  }

  /** Blob ids, by path. */
  async headFiles(): Promise<Map<string, string>> {
    const entries = await this.backend.headEntries(this.prefix);
    const files = [...entries].filter(([, { mode }]) => mode !== SUBMODULE_MODE);
    return new Map(files.map(([path, { id }]) => [path.slice(this.prefix.length), id]));
  }

  /** Files that git tracks and a sparse checkout keeps off the disk. */
  async leftOut(): Promise<string[]> {
    const skipped = (await this.backend.skipped?.(this.prefix)) ?? [];
    return skipped.map((path) => path.slice(this.prefix.length)).filter((path) => !existsSync(join(this.dir, path)));
  }

  /** Those of the paths whose present content is the one in HEAD. */
  async unchangedFromHead(paths: Iterable<string>): Promise<Set<string>> {
    const head = await this.headFiles();
    const folder = new Folder(this.dir);
    return new Set(
      [...paths].filter((path) => {
        const id = head.get(path);
        return id !== undefined && folder.isFile(path) && isStoredAs(folder.readBytes(path), id);
      }),
    );
  }

  async readAtHead(path: string): Promise<Buffer | undefined> {
    return staysInside(path) ? this.backend.readAtHead(this.fromTop(path)) : undefined;
  }

  /** The newest of a file's recent committed versions that matches. */
  async findVersion(path: string, matches: (content: Buffer) => boolean): Promise<Buffer | undefined> {
    if (!staysInside(path)) return undefined;
    for await (const stored of this.backend.versions(this.fromTop(path), VERSIONS_SEARCHED)) {
      // Git may have changed the line endings on the way in.
      const found = matches(stored) ? stored : [withCrlf(stored)].find((content) => matches(content));
      if (found) return found;
    }
    return undefined;
  }

  /** Commits these files and nothing else. */
  async commit({ files, message, newBranch }: CommitRequest): Promise<CommitResult> {
    try {
      const state = await this.describe();
      const branch = newBranch?.trim() || state.branch;
      if (state.blocker) throw new Refusal(state.blocker);
      if (!branch) throw new Refusal('No branch is checked out (HEAD is detached). Name a new branch for this commit.');
      if (message.trim() === '') throw new Refusal('A commit needs a message.');
      const commit = await this.backend.commit({
        files: this.checked(files),
        message,
        newBranch: branch === state.branch ? undefined : branch,
      });
      return { ok: true, commit, branch };
    } catch (error) {
      return { ok: false, ...refusalFor(error) };
    }
  }

  private checked(files: CommitRequest['files']): Map<string, FileContent> {
    const folder = new Folder(this.dir);
    const checked = new Map<string, FileContent>();
    for (const [path, content] of files) {
      if (!staysInside(path)) throw new Refusal(`${path} is outside the target folder, so it cannot be committed.`);
      if (content === WORKING_TREE && !folder.isFile(path)) throw new Refusal(`${path} is no longer on disk.`);
      checked.set(this.fromTop(path), content);
    }
    return checked;
  }

  private fromTop(path: string): string {
    return posix.normalize(this.prefix + path);
  }
}

/** Whether a blob holds these bytes: as they are, with LF line endings, or through LFS. Asking git would run filters. */
function isStoredAs(content: Buffer, id: string): boolean {
  const is = (blob: Buffer): boolean =>
    createHash(id.length === 64 ? 'sha256' : 'sha1')
      .update(`blob ${blob.length}\0`)
      .update(blob)
      .digest('hex') === id;
  return is(content) || is(withLf(content)) || is(lfsPointer(content));
}

function lfsPointer(content: Buffer): Buffer {
  const id = createHash('sha256').update(content).digest('hex');
  return Buffer.from(`version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize ${content.length}\n`);
}

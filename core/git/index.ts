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
  type Repository,
  type RepositoryState,
} from './types';

export { WORKING_TREE };
export type { Author, CommitRequest, CommitResult, FileContent, Repository, RepositoryState } from './types';

const VERSIONS_SEARCHED = 200;

/** The repository that holds a folder, which need not exist yet. */
export async function openRepository(dir: string): Promise<Repository | undefined> {
  let existing = resolve(dir);
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  const real = realpathSync.native(existing);
  const top = repositoryRoot(real);
  if (top === undefined) return undefined;
  try {
    const backend = (await gitIsInstalled(real))
      ? await openWithGit(real)
      : (await import('./builtin')).openWithoutGit(top);
    return backend && new OpenRepository(backend, join(real, relative(existing, resolve(dir))));
  } catch (error) {
    if (error instanceof Refusal) return unusable(error.message);
    throw error;
  }
}

/** A repository that cannot be read. It vouches for no file, so nothing is overwritten on its word. */
function unusable(blocker: string): Repository {
  return {
    describe: () => Promise.resolve({ blocker }),
    headFiles: () => Promise.resolve(new Map()),
    leftOut: () => Promise.resolve([]),
    unchangedFromHead: () => Promise.resolve(new Set()),
    readAtHead: () => Promise.resolve(undefined),
    findVersion: () => Promise.resolve(undefined),
    commit: () => Promise.resolve({ ok: false, reason: blocker }),
  };
}

class OpenRepository implements Repository {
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

  async headFiles(): Promise<Map<string, string>> {
    const entries = await this.backend.headEntries(this.prefix);
    const files = [...entries].filter(([, { mode }]) => mode !== SUBMODULE_MODE);
    return new Map(files.map(([path, { id }]) => [path.slice(this.prefix.length), id]));
  }

  async leftOut(): Promise<string[]> {
    const skipped = (await this.backend.skipped?.(this.prefix)) ?? [];
    return skipped.map((path) => path.slice(this.prefix.length)).filter((path) => !existsSync(join(this.dir, path)));
  }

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

  async findVersion(path: string, matches: (content: Buffer) => boolean): Promise<Buffer | undefined> {
    if (!staysInside(path)) return undefined;
    for await (const stored of this.backend.versions(this.fromTop(path), VERSIONS_SEARCHED)) {
      // Git may have changed the line endings on the way in.
      const found = matches(stored) ? stored : [withCrlf(stored)].find((content) => matches(content));
      if (found) return found;
    }
    return undefined;
  }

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

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { commitWithoutGit, readIndex } from './builtin-commit';
import { GitConfig, gitFolders, readOptional } from './config';
import { unsupported } from './index-file';
import { ObjectStore } from './objects';
import { NO_IDENTITY, Refusal, unfinishedWork } from './refusals';
import type { Author, Backend, CommitRequest, Entry, RepositoryState } from './types';

const COMMIT_HOOKS = ['pre-commit', 'prepare-commit-msg', 'commit-msg', 'post-commit', 'reference-transaction'];
const COMMITS_SEARCHED = 2000;

/** For a machine with no git. Throws a Refusal for a repository whose format isomorphic-git would misread. */
export function openWithoutGit(top: string): Backend | undefined {
  const { gitDir, commonDir } = gitFolders(top);
  if (!existsSync(join(gitDir, 'HEAD'))) return undefined;
  const config = new GitConfig(gitDir, commonDir, undefined);
  if ((config.get('extensions.objectformat') ?? 'sha1') !== 'sha1') throw unsupported('SHA-256 object names');
  if ((config.get('extensions.refstorage') ?? 'files') !== 'files') throw unsupported('reftable references');
  return new BuiltInGit(top, gitDir, commonDir);
}

class BuiltInGit implements Backend {
  constructor(
    readonly top: string,
    private readonly gitDir: string,
    private readonly commonDir: string,
  ) {}

  state(): Promise<RepositoryState> {
    const { branch, config } = this.open();
    const author = authorOf(config);
    const blocker = unfinishedWork(this.gitDir) ?? this.needForGit(config) ?? (author ? undefined : NO_IDENTITY);
    return Promise.resolve({ branch, author, blocker });
  }

  async headEntries(prefix: string): Promise<Map<string, Entry>> {
    const { objects, head } = this.open();
    const commit = await objects.resolve(head);
    return commit ? objects.filesOf(commit, prefix) : new Map();
  }

  async readAtHead(path: string): Promise<Buffer | undefined> {
    const { objects, head } = this.open();
    const commit = await objects.resolve(head);
    return commit ? (await objects.fileAt(commit, path))?.content : undefined;
  }

  async *versions(path: string, limit: number): AsyncIterable<Buffer> {
    const { objects, head } = this.open();
    const tip = await objects.resolve(head);
    // A Set that grows while it is walked is a queue that holds no commit twice.
    const commits = new Set(tip ? [tip] : []);
    const seen = new Set<string>();
    for (const commit of commits) {
      const file = await objects.fileAt(commit, path);
      if (file && !seen.has(file.id)) {
        yield file.content;
        if (seen.add(file.id).size === limit) return;
      }
      if (commits.size < COMMITS_SEARCHED) for (const parent of await objects.parentsOf(commit)) commits.add(parent);
    }
  }

  commit(request: CommitRequest): Promise<string> {
    const { objects, config, head } = this.open();
    const author = authorOf(config);
    if (!author) throw new Refusal(NO_IDENTITY);
    return commitWithoutGit({ top: this.top, gitDir: this.gitDir, objects, config, head, author }, request);
  }

  /** Read afresh for each job: the user may have switched branches, and an object cache never shrinks. */
  private open(): { head: string; branch?: string; config: GitConfig; objects: ObjectStore } {
    const head = readOptional(join(this.gitDir, 'HEAD')).replace(/^ref:/, '').trim();
    const branch = /^refs\/heads\/(.+)$/.exec(head)?.[1];
    const config = new GitConfig(this.gitDir, this.commonDir, branch);
    return { head, branch, config, objects: new ObjectStore(this.commonDir) };
  }

  private needForGit(config: GitConfig): string | undefined {
    const hooks = config.path('core.hookspath', this.top) ?? join(this.commonDir, 'hooks');
    const hook = COMMIT_HOOKS.find((name) => isProgram(join(hooks, name)));
    const need =
      (this.commonDir !== this.gitDir && 'a linked work tree') ||
      (hook && `a ${hook} hook`) ||
      (config.isOn('commit.gpgsign') && 'commit signing') ||
      (config.isOn('core.sparsecheckout') && 'a sparse checkout') ||
      (config.unknownCondition && `settings included on the condition ${config.unknownCondition}`);
    if (need) return unsupported(need).message;
    try {
      readIndex(this.gitDir);
      return undefined;
    } catch (error) {
      return (error instanceof Refusal ? error : unsupported('a damaged index')).message;
    }
  }
}

function isProgram(file: string): boolean {
  return existsSync(file) && (process.platform === 'win32' || (statSync(file).mode & 0o111) !== 0);
}

function authorOf(config: GitConfig): Author | undefined {
  const { GIT_AUTHOR_NAME, GIT_AUTHOR_EMAIL, EMAIL } = process.env;
  const name = GIT_AUTHOR_NAME || config.get('author.name') || config.get('user.name');
  const email = GIT_AUTHOR_EMAIL || config.get('author.email') || config.get('user.email') || EMAIL;
  const clean = (text: string): string => text.replace(/[<>\n]/g, '');
  return name && email ? { name: clean(name), email: clean(email) } : undefined;
}

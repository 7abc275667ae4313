import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { commitWithoutGit, readIndex } from './builtin-commit';
import { GitConfig, gitFolders, readOptional } from './config';
import { unsupported } from './index-file';
import { ObjectStore } from './objects';
import { NO_IDENTITY, Refusal, unfinishedWork } from './refusals';
import type { Author, Backend } from './types';

const COMMIT_HOOKS = ['pre-commit', 'prepare-commit-msg', 'commit-msg', 'post-commit', 'reference-transaction'];
const COMMITS_SEARCHED = 2000;

/** For a machine with no git. Throws a Refusal for a repository whose format isomorphic-git would misread. */
export function openWithoutGit(top: string): Backend | undefined {
  const { gitDir, commonDir } = gitFolders(top);
  if (!existsSync(join(gitDir, 'HEAD'))) return undefined;
  const config = new GitConfig(gitDir, commonDir, undefined);
  if ((config.get('extensions.objectformat') ?? 'sha1') !== 'sha1') throw unsupported('SHA-256 object names');
  if ((config.get('extensions.refstorage') ?? 'files') !== 'files') throw unsupported('reftable references');
  return builtInGit(top, gitDir, commonDir);
}

function builtInGit(top: string, gitDir: string, commonDir: string): Backend {
  /** Read afresh for each job: the user may have switched branches, and an object cache never shrinks. */
  function open(): { head: string; branch?: string; config: GitConfig; objects: ObjectStore } {
    const head = readOptional(join(gitDir, 'HEAD')).replace(/^ref:/, '').trim();
    const branch = /^refs\/heads\/(.+)$/.exec(head)?.[1];
    const config = new GitConfig(gitDir, commonDir, branch);
    return { head, branch, config, objects: new ObjectStore(commonDir) };
  }

  function needForGit(config: GitConfig): string | undefined {
    const hooks = config.path('core.hookspath', top) ?? join(commonDir, 'hooks');
    const hook = COMMIT_HOOKS.find((name) => isProgram(join(hooks, name)));
    const need =
      (commonDir !== gitDir && 'a linked work tree') ||
      (hook && `a ${hook} hook`) ||
      (config.isOn('commit.gpgsign') && 'commit signing') ||
      (config.isOn('core.sparsecheckout') && 'a sparse checkout') ||
      (config.unknownCondition && `settings included on the condition ${config.unknownCondition}`);
    if (need) return unsupported(need).message;
    try {
      readIndex(gitDir);
      return undefined;
    } catch (error) {
      return (error instanceof Refusal ? error : unsupported('a damaged index')).message;
    }
  }

  return {
    top,
    state() {
      const { branch, config } = open();
      const author = authorOf(config);
      const blocker = unfinishedWork(gitDir) ?? needForGit(config) ?? (author ? undefined : NO_IDENTITY);
      return Promise.resolve({ branch, author, blocker });
    },

    async headEntries(prefix) {
      const { objects, head } = open();
      const commit = await objects.resolve(head);
      return commit ? objects.filesOf(commit, prefix) : new Map();
    },

    async readAtHead(path) {
      const { objects, head } = open();
      const commit = await objects.resolve(head);
      return commit ? (await objects.fileAt(commit, path))?.content : undefined;
    },

    async *versions(path, limit) {
      const { objects, head } = open();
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
    },

    commit(request) {
      const { objects, config, head } = open();
      const author = authorOf(config);
      if (!author) throw new Refusal(NO_IDENTITY);
      return commitWithoutGit({ top, gitDir, objects, config, head, author }, request);
    },
  };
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

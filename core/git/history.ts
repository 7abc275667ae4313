import { resolve } from 'node:path';
import type { CommitInfo } from '../model/alert';
import { UserError } from '../model/errors';
import { blobsIn, Git, pathRecords, splitRecords } from './run';

/** Blob ids by path. */
export type Tree = ReadonlyMap<string, string>;

/** One commit's edit of one file. A side on which the file does not exist has no blob. */
export interface Touch {
  commit: string;
  path: string;
  before?: string;
  after?: string;
}

/** This clone lacks an object, as a partial one may. */
export class MissingHistory extends UserError {}

/** Beyond this, git is quicker to list every path than to match each, and a command line may be too short. */
const MOST_PATHSPECS = 150;

const lines = (items: readonly string[]): string => items.map((item) => `${item}\n`).join('');
const blobOf = (id = ''): string | undefined => (/^0*$/.test(id) ? undefined : id);
const isFile = (mode = ''): boolean => mode.startsWith('100');

/** Reads the past of a folder through git's plumbing, many objects a call. Paths are relative to the folder. */
export class History {
  private readonly git: Git;
  /** In a hook, `git commit -a` stages into an index of its own. */
  private readonly indexFile = process.env.GIT_INDEX_FILE && resolve(process.env.GIT_INDEX_FILE);

  constructor(folder: string) {
    this.git = new Git(folder, 'read');
  }

  /** Undefined before the first commit. Throws a UserError where there is no history to read. */
  async head(): Promise<string | undefined> {
    const result = await this.git.attempt(['rev-parse', '--quiet', '--verify', 'HEAD']);
    if (result.code === 0) return result.stdout.toString().trim();
    if (result.code === 1) return undefined;
    if (result.code === undefined) throw new UserError('Reading history needs git. Install it, and put it on PATH.');
    throw new UserError(`Git has no history for ${this.git.folder}: ${result.output().replace(/^fatal: /, '')}`);
  }

  /** The commits that these revisions name. One that names none is left out. */
  async resolve(revisions: readonly string[]): Promise<Map<string, string>> {
    const asked = [...new Set(revisions)].filter((revision) => !/[\r\n\0]/.test(revision));
    if (asked.length === 0) return new Map();
    const input = lines(asked.map((revision) => `${revision}^{commit}`));
    const answers = (await this.git.ask(['cat-file', '--batch-check'], { input }))?.split('\n') ?? [];
    return new Map(
      asked.flatMap((revision, index) => {
        const id = /^([\da-f]+) commit \d+$/.exec(answers[index] ?? '')?.[1];
        return id ? [[revision, id]] : [];
      }),
    );
  }

  /** The commits at which a shallow clone is cut off. */
  async cutOffs(): Promise<Set<string>> {
    if ((await this.git.ask(['rev-parse', '--is-shallow-repository'])) !== 'true') return new Set();
    return new Set((await this.git.run(['rev-list', '--max-parents=0', 'HEAD'])).split('\n'));
  }

  async tree(commit: string): Promise<Tree> {
    const listing = await this.git.ask(['ls-tree', '-r', '-z', commit]);
    if (listing === undefined) throw new MissingHistory(`This clone lacks the files of commit ${commit.slice(0, 7)}.`);
    return new Map(pathRecords(listing).flatMap(([path, [mode, , id = '']]) => (isFile(mode) ? [[path, id]] : [])));
  }

  async stagedTree(): Promise<Tree> {
    const listing = await this.git.run(['ls-files', '--stage', '-z'], { indexFile: this.indexFile });
    return new Map(pathRecords(listing).flatMap(([path, [mode, id = '']]) => (isFile(mode) ? [[path, id]] : [])));
  }

  async blobs(ids: readonly string[]): Promise<Map<string, Buffer>> {
    if (ids.length === 0) return new Map();
    const blobs = [...blobsIn((await this.git.attempt(['cat-file', '--batch'], { input: lines(ids) })).stdout)];
    if (blobs.length < ids.length)
      throw new MissingHistory('This clone lacks older versions of files. Use a full clone.');
    return new Map(ids.map((id, index) => [id, blobs[index] as Buffer]));
  }

  /** The edits of these files or folders in a range of commits, newest first. Merges make none. */
  async touches(range: string, paths: readonly string[]): Promise<Touch[]> {
    if (paths.length === 0) return [];
    const tops = [...new Set(paths.map((path) => path.split('/', 1)[0] ?? path))];
    const specs = [paths, tops].find(({ length }) => length <= MOST_PATHSPECS) ?? ['.'];
    const commits = await this.git.run(['rev-list', '--no-merges', '--date-order', range, '--', ...specs]);
    if (commits === '') return [];
    const flags = ['--stdin', '-r', '-z', '--root', '--relative', '--no-renames'];
    const records = splitRecords(
      await this.git.run(['diff-tree', ...flags, '--', ...specs], { input: `${commits}\n` }),
    );
    const touches: Touch[] = [];
    for (let at = 0, commit = ''; at < records.length; at++) {
      const [first = '', , before, after] = records[at]?.split(' ') ?? [];
      if (!first.startsWith(':')) commit = first;
      else touches.push({ commit, path: records[++at] ?? '', before: blobOf(before), after: blobOf(after) });
    }
    return touches;
  }

  async commits(ids: readonly string[]): Promise<Map<string, CommitInfo>> {
    if (ids.length === 0) return new Map();
    const format = '--format=%x00%H%x00%an%x00%aI%x00%s%x00%b%x00';
    const output = await this.git.run(['rev-list', '--no-walk', '--stdin', format], { input: lines(ids) });
    const fields = output.split('\0');
    const commits = new Map<string, CommitInfo>();
    for (let at = 1; at < fields.length; at += 6) {
      const [id = '', author = '', date = '', subject = '', body = ''] = fields.slice(at, at + 5);
      commits.set(id, { id, subject, body: body.trim(), author, date });
    }
    return commits;
  }

  /** The files of a commit, or else the staged ones, that hold one of these words. */
  async filesWith(words: readonly string[], commit?: string): Promise<string[]> {
    if (words.length === 0) return [];
    const args = ['grep', '-lzIwF', '--no-color', '--no-full-name', '-f', '-', commit ?? '--cached'];
    const found = await this.git.ask(args, { input: lines(words), indexFile: this.indexFile });
    return splitRecords(found ?? '').map((record) => record.slice(commit ? commit.length + 1 : 0));
  }
}

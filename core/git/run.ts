import { spawn } from 'node:child_process';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Refusal } from './refusals';

export interface GitResult {
  /** Undefined when git could not be started. */
  code: number | undefined;
  stdout: Buffer;
  /** Both streams, for a person to read. */
  output(): string;
}

interface RunOptions {
  input?: string;
  indexFile?: string;
}

// Set when Galley itself runs inside a hook. They would point git at another repository, or change what a path means.
const INHERITED = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|NAMESPACE|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;

export const NO_HOOKS = ['-c', 'core.fsmonitor=', '-c', `core.hooksPath=${devNull}`];
// Reading uses only plumbing, which runs no filter, textconv or gpg. These close what is left.
const READ_FLAGS = ['--literal-pathspecs', ...NO_HOOKS];
const READ_ENV = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' };

/** The user's git, in one folder. In `read` mode it runs no program that a config names. */
export class Git {
  constructor(
    readonly folder: string,
    private readonly mode: 'read' | 'write',
  ) {}

  attempt(args: string[], { input = '', indexFile }: RunOptions = {}): Promise<GitResult> {
    const reading = this.mode === 'read';
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
      ...(reading && READ_ENV),
      ...(indexFile && { GIT_INDEX_FILE: indexFile }),
      GIT_TERMINAL_PROMPT: '0',
    };
    const flags = ['--no-pager', '-C', this.folder, ...(reading ? READ_FLAGS : [])];
    // Windows looks for a program in the working folder first, so that must not be the repository.
    const child = spawn('git', [...flags, ...args], { env, cwd: dirname(process.execPath), windowsHide: true });
    const stdout: Buffer[] = [];
    const both: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk) && both.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => both.push(chunk));
    // Git may exit before it has read its input. Its exit code tells why.
    child.stdin.on('error', () => undefined).end(input);
    const output = (): string => stripVTControlCharacters(Buffer.concat(both).toString()).trim();
    return new Promise((resolve) => {
      const finish = (code: number | undefined): void => resolve({ code, stdout: Buffer.concat(stdout), output });
      child.on('error', () => finish(undefined));
      child.on('close', (code) => finish(code ?? 1));
    });
  }

  /** The output, without its last line ending. Throws a Refusal when git fails. */
  async run(args: string[], options?: RunOptions): Promise<string> {
    const result = await this.attempt(args, options);
    if (result.code === 0) return textOf(result);
    throw new Refusal(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed.`, result.output());
  }

  /** Like `run`, for a question that may have no answer. */
  async ask(args: string[], options?: RunOptions): Promise<string | undefined> {
    const result = await this.attempt(args, options);
    return result.code === 0 ? textOf(result) : undefined;
  }

  headCommit(): Promise<string | undefined> {
    return this.ask(['rev-parse', '--quiet', '--verify', 'HEAD']);
  }

  async branch(): Promise<string | undefined> {
    return (await this.ask(['symbolic-ref', '--quiet', 'HEAD']))?.replace(/^refs\/heads\//, '');
  }
}

function textOf(result: GitResult): string {
  return result.stdout.toString().replace(/\n$/, '');
}

export function splitRecords(output: string): string[] {
  return output.split('\0').slice(0, -1);
}

export function joinRecords(records: Iterable<string>): string {
  return [...records].map((record) => `${record}\0`).join('');
}

/** The `a b c<tab>path` records of ls-tree and ls-files. */
export function pathRecords(output: string): [path: string, fields: string[]][] {
  return splitRecords(output).map((record) => {
    const tab = record.indexOf('\t');
    return [record.slice(tab + 1), record.slice(0, tab).split(' ')];
  });
}

/** The blobs that `cat-file --batch` found. */
export function* blobsIn(batch: Buffer): Iterable<Buffer> {
  for (let at = 0, end = batch.indexOf('\n'); end >= 0; end = batch.indexOf('\n', at)) {
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(batch.toString('utf8', at, end)) ?? [];
    at = end + 1;
    if (size === undefined) continue;
    if (type === 'blob') yield batch.subarray(at, at + Number(size));
    at += Number(size) + 1;
  }
}

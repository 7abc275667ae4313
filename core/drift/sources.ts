import { posix } from 'node:path';
import { memoized } from '../base/lazy';
import { pacer } from '../base/pace';
import { isGenerated } from '../code/files';
import { languageOf } from '../code/languages';
import { linkFiles } from '../code/link';
import { decodeSource, isSource, MAX_SOURCE_BYTES } from '../code/scan-folder';
import { scanText } from '../code/scan-text';
import type { FileScan, Scan } from '../code/types';
import type { History, Tree } from '../git/history';
import { messageOf } from '../model/errors';

const BLOBS_AT_ONCE = 500;

/** The public API of some files of a tree. */
export interface Snapshot extends Scan {
  tree: Tree;
  files: FileScan[];
  textOf(path: string): string;
}

/** Stands for a file that is not read, so that imports still lead to it. */
function unread(file: string): FileScan {
  const language = languageOf(file) ?? 'c';
  const nothing = { symbols: [], hidden: [], imports: [], reexports: [], errors: [] };
  return { file, language, hash: '', lines: 0, doc: '', ...nothing };
}

/** The files, by name alone, that have a say in what of this one is public. */
export function visibilityFilesOf(path: string): string[] {
  const folders = path.split('/').map((_, index, parts) => parts.slice(0, index).join('/'));
  const inEach = (...names: string[]): string[] => folders.flatMap((at) => names.map((name) => posix.join(at, name)));
  const language = languageOf(path);
  if (language === 'python') return [...inEach('__init__.py'), path.replace(/\.pyi$/, '.py')];
  if (language === 'rust') return [...inEach('lib.rs', 'main.rs', 'mod.rs'), ...folders.map((at) => `${at}.rs`)];
  return language === 'csharp' ? [path.replace(/\.[^/]*$/, '.cs')] : [];
}

/** Source files out of git's objects. Each version is read and parsed once. */
export class Sources {
  readonly isSource = memoized(isSource);
  private readonly blobs = new Map<string, Buffer>();
  private readonly scans = new Map<string, FileScan>();
  private readonly pause: () => Promise<void>;

  constructor(
    readonly history: History,
    readonly name: string,
    signal?: AbortSignal,
  ) {
    this.pause = pacer(signal);
  }

  async load(ids: readonly (string | undefined)[]): Promise<void> {
    const wanted = [...new Set(ids)].filter((id): id is string => id !== undefined && !this.blobs.has(id));
    for (let at = 0; at < wanted.length; at += BLOBS_AT_ONCE) {
      for (const [id, blob] of await this.history.blobs(wanted.slice(at, at + BLOBS_AT_ONCE))) this.blobs.set(id, blob);
    }
  }

  /** Of a blob that is loaded. */
  bytes(id = ''): Buffer {
    return this.blobs.get(id) ?? Buffer.alloc(0);
  }

  async scan(path: string, id: string): Promise<FileScan> {
    let scan = this.scans.get(`${id} ${path}`);
    if (!scan) this.scans.set(`${id} ${path}`, (scan = await this.parse(path, this.bytes(id))));
    return scan;
  }

  /** These files, with the few others that decide what in them is public. */
  async snapshot(tree: Tree, paths: readonly string[]): Promise<Snapshot> {
    const all = [...tree.keys()].filter((path) => this.isSource(path));
    const wanted = new Set([...paths, ...paths.flatMap(visibilityFilesOf)]);
    const read = all.filter((path) => wanted.has(path));
    await this.load(read.map((path) => tree.get(path)));
    const files: FileScan[] = [];
    for (const path of read) files.push(await this.scan(path, tree.get(path) ?? ''));
    const others = all.filter((path) => !wanted.has(path)).map(unread);
    const scan = linkFiles([...files, ...others], { name: this.name, read: () => undefined });
    const textOf = memoized((path: string) => decodeSource(this.bytes(tree.get(path)), path));
    return { ...scan, modules: scan.modules.filter(({ file }) => wanted.has(file)), tree, files, textOf };
  }

  private async parse(file: string, bytes: Buffer): Promise<FileScan> {
    await this.pause();
    const failure = (message: string): FileScan => ({ ...unread(file), errors: [{ file, line: 1, message }] });
    if (bytes.length > MAX_SOURCE_BYTES) return failure(`${file} is too large to scan.`);
    try {
      const text = decodeSource(bytes, file);
      return (isGenerated(file, text) ? undefined : await scanText(file, text)) ?? unread(file);
    } catch (error) {
      return failure(messageOf(error));
    }
  }
}

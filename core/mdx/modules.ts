import { posix } from 'node:path';
import type { Folder } from '../files/folder';
import { attempt } from '../model/errors';
import { resolveModuleFile, StaticReader } from '../script/static-reader';
import { isDict, type Value } from '../script/values';

const RAW_LOADER = /^!*raw-loader!|\?raw$/;
const MARKDOWN_IMPORT = /^import\s[^;'"]{0,500}?\bfrom\s*(['"])([^'"\n]+\.mdx?)\1/gim;

export const isRawImport = (specifier: string): boolean => RAW_LOADER.test(specifier);

/** The files that pages import or require. */
export class Modules {
  private reader: StaticReader | undefined;

  constructor(
    private readonly folder: Folder,
    private readonly siteDir: string,
    private readonly staticDirs: readonly string[],
  ) {}

  /** The file that a specifier names, if it is one of the opened folder. */
  resolve(specifier: string, fromPath: string): string | undefined {
    const path = specifier.replace(/^.*!/, '').replace(/\?.*$/, '');
    let candidates: string[] = [];
    if (path.startsWith('@site/')) candidates = [posix.join(this.siteDir, path.slice('@site/'.length))];
    else if (path.startsWith('.')) candidates = [posix.join(posix.dirname(fromPath), path)];
    else if (path.startsWith('/')) candidates = [this.siteDir, ...this.staticDirs].map((dir) => posix.join(dir, path));
    // `@theme/X` may be the site's own, and `@/x`, `~/x` and `@components/x` are the usual aliases.
    else if (/^[@~]/.test(path)) candidates = [posix.join(this.siteDir, 'src', path.slice(1))];
    for (const candidate of candidates) {
      const file = resolveModuleFile(this.folder, candidate);
      if (file) return file;
    }
    return undefined;
  }

  /** A quick look, which may also name a file that only an example imports. */
  markdownImports(path: string, text: string): string[] {
    if (!text.includes('import')) return [];
    // Prettier writes `./\_partial.md` in a .md file, and JavaScript ignores that backslash.
    return [...text.matchAll(MARKDOWN_IMPORT)].flatMap(({ 2: specifier = '' }) =>
      isRawImport(specifier) ? [] : (this.resolve(specifier.replace(/\\(.)/g, '$1'), path) ?? []),
    );
  }

  text(file: string): string | undefined {
    return attempt(() => this.folder.readText(file).replace(/^\uFEFF/, ''));
  }

  /** What a script or a data file exports, as far as reading it tells. */
  exported(file: string, name: string): Value {
    this.reader ??= new StaticReader(this.folder, this.siteDir);
    const value = this.reader.load(file);
    if (name === 'default' || name === '*') return value;
    return isDict(value) ? value[name] : undefined;
  }
}

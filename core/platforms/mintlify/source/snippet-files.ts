import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import { STRICT_MDX } from '../../../markdown/dialect';
import { tryDocument } from '../../../markdown/document';
import { attributeOf } from '../../../markdown/elements';
import { importsIn } from '../../../markdown/page-code';

const MAY_USE_ONE = /^import\s[^;'"]{0,500}?\bfrom\s*['"][./]|<Snippet\s/m;

export const isScriptFile = (path: string): boolean => /\.jsx?$/i.test(path);

/** The files that pages import, or name in the older `<Snippet file>`. */
export class SnippetFiles {
  private readonly known = new Map<string, string[]>();

  constructor(
    private readonly folder: Folder,
    private readonly root: string,
  ) {}

  resolve(specifier: string, from: string): string | undefined {
    if (!/^\.{0,2}\/.*\.(mdx?|jsx?)$/i.test(specifier)) return undefined;
    const path = posix.join(specifier.startsWith('/') ? this.root : posix.dirname(from), specifier);
    return this.folder.isFile(path) ? path : undefined;
  }

  named(file: string): string | undefined {
    return this.resolve(`/_snippets/${file}`, '') ?? this.resolve(`/snippets/${file}`, '');
  }

  /** A page that seems to use one is parsed, since an example must not turn a page into a snippet. */
  usedBy(path: string, text: string): string[] {
    if (!MAY_USE_ONE.test(text)) return [];
    const files = this.known.get(path) ?? this.read(path, text);
    this.known.set(path, files);
    return files;
  }

  private read(path: string, text: string): string[] {
    const document = tryDocument(text, STRICT_MDX);
    if (!document) return [];
    const imported = importsIn(document).map(({ source }) => this.resolve(source.value, path));
    const tags = document.elements.filter(({ name }) => name === 'Snippet');
    const named = tags.map((element) => this.named(attributeOf(element, 'file')?.text ?? ''));
    return [...imported, ...named].filter((file) => file !== undefined);
  }
}

import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import { STRICT_MDX } from '../../../markdown/dialect';
import { readDocument } from '../../../markdown/document';
import { attributeOf } from '../../../markdown/elements';
import { statementsOf } from '../../../markdown/page-code';
import { ParseError } from '../../../markdown/parse';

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
    try {
      const document = readDocument(text, STRICT_MDX);
      const imported = statementsOf(document).map((statement) =>
        statement.type === 'ImportDeclaration' ? this.resolve(statement.source.value, path) : undefined,
      );
      const tags = document.elements.filter(({ name }) => name === 'Snippet');
      const named = tags.map((element) => this.named(attributeOf(element, 'file')?.text ?? ''));
      return [...imported, ...named].filter((file) => file !== undefined);
    } catch (error) {
      if (error instanceof ParseError) return [];
      throw error;
    }
  }
}

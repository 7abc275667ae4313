import type { Node } from 'web-tree-sitter';
import { contentHash } from '../files/text';
import { LineIndex } from '../model/lines';
import { readerOf } from './languages';
import { loadGrammar } from './parser';
import { ParsedSource } from './source';
import { toSymbol } from './symbols';
import type { CodeSymbol, FileScan, ScanError } from './types';

/** One fault often causes many, so only the first is named. */
function syntaxErrors(root: Node, file: string): ScanError[] {
  if (!root.hasError) return [];
  let node = root;
  for (let inner: Node | undefined = root; inner; inner = node.children.find((child) => child.hasError)) node = inner;
  const cause = node.isMissing ? `"${node.type}" is missing` : 'this could not be parsed';
  return [{ file, line: node.startPosition.row + 1, message: `Syntax error: ${cause}. Symbols may be missing.` }];
}

/** Scans one file's text, with no use of the disk. Undefined for a language that Galley does not read. */
export async function scanText(path: string, text: string): Promise<FileScan | undefined> {
  const reader = readerOf(path);
  if (!reader) return undefined;
  const { language } = reader;
  const grammar = await loadGrammar(reader.grammar);
  const tree = grammar.parse(language.prepare?.(text) ?? text);
  if (!tree) throw new Error(`The parser gave no tree for ${path}.`);
  try {
    const source = new ParsedSource(path, text, tree.rootNode, grammar);
    const reading = language.read(source);
    const lines = new LineIndex(text);
    const symbolsThatAre = (isHidden: boolean): CodeSymbol[] =>
      reading.declarations
        .filter(({ name, hidden = false }) => name && hidden === isHidden)
        .map((declaration) => toSymbol(declaration, source, lines, language.id))
        .sort((a, b) => a.range.start - b.range.start);
    return {
      file: path,
      language: language.id,
      hash: contentHash(text),
      lines: lines.count - Number(text === '' || text.endsWith('\n')),
      package: reading.package,
      doc: reading.doc ?? '',
      symbols: symbolsThatAre(false),
      hidden: symbolsThatAre(true),
      imports: reading.imports,
      reexports: reading.reexports ?? [],
      facts: reading.facts,
      errors: syntaxErrors(tree.rootNode, path),
    };
  } finally {
    tree.delete();
  }
}

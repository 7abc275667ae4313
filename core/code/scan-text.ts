import { contentHash } from '../files/text';
import { LineIndex } from '../model/lines';
import type { Language } from './language';
import { readerOf } from './languages';
import { loadGrammar, type LoadedGrammar } from './parser';
import { joinScans, syntaxErrors, withoutFaults } from './recovery';
import { ParsedSource } from './source';
import { toSymbol } from './symbols';
import type { CodeSymbol, FileScan } from './types';

/** `parsed` is what the grammar is given: the text, with some of it blanked. */
function scanParsed(path: string, text: string, parsed: string, language: Language, grammar: LoadedGrammar): FileScan {
  const tree = grammar.parse(parsed);
  try {
    const source = new ParsedSource(path, text, tree.rootNode, grammar);
    const contents = language.read(source);
    const lines = new LineIndex(text);
    const symbolsThatAre = (isHidden: boolean): CodeSymbol[] =>
      contents.declarations
        .filter(({ name, hidden = false }) => name && hidden === isHidden)
        .map((declaration) => toSymbol(declaration, source, lines, language.id))
        .sort((a, b) => a.range.start - b.range.start);
    return {
      file: path,
      language: language.id,
      hash: contentHash(text),
      lines: lines.count - Number(text === '' || text.endsWith('\n')),
      package: contents.package,
      doc: contents.doc ?? '',
      symbols: symbolsThatAre(false),
      hidden: symbolsThatAre(true),
      imports: contents.imports,
      reexports: contents.reexports ?? [],
      facts: contents.facts,
      errors: syntaxErrors(tree.rootNode, path),
    };
  } finally {
    tree.delete();
  }
}

/** Scans one file's text, with no use of the disk. Undefined for a language that Galley does not read. */
export async function scanText(path: string, text: string): Promise<FileScan | undefined> {
  const reader = readerOf(path);
  if (!reader) return undefined;
  const { language } = reader;
  const grammar = await loadGrammar(reader.grammar);
  const prepared = language.prepare?.(text) ?? text;
  const scan = scanParsed(path, text, prepared, language, grammar);
  if (scan.errors.length === 0 || !language.partStart) return scan;
  const sound = withoutFaults(prepared, language.partStart, grammar);
  return joinScans(scan, scanParsed(path, text, sound.text, language, grammar), sound.faults, new LineIndex(text));
}

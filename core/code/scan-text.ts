import type { Node } from 'web-tree-sitter';
import { contentHash } from '../files/text';
import type { Range } from '../model/change';
import { LineIndex } from '../model/lines';
import type { Language } from './language';
import { readerOf } from './languages';
import { blank } from './languages/shared/conditionals';
import { loadGrammar, type LoadedGrammar } from './parser';
import { ParsedSource } from './source';
import { qualifiedName, toSymbol } from './symbols';
import type { CodeSymbol, FileScan, ScanError } from './types';

/** One fault often causes many, so only the first is named. */
function syntaxErrors(root: Node, file: string): ScanError[] {
  if (!root.hasError) return [];
  let node = root;
  for (let inner: Node | undefined = root; inner; inner = node.children.find((child) => child.hasError)) node = inner;
  const cause = node.isMissing ? `"${node.type}" is missing` : 'this could not be parsed';
  return [{ file, line: node.startPosition.row + 1, message: `Syntax error: ${cause}. Symbols may be missing.` }];
}

/** An unclosed bracket swallows all that follows it. This blanks each top-level part that does not parse alone. */
function withoutFaults(text: string, partStart: RegExp, grammar: LoadedGrammar): { text: string; faults: Range[] } {
  const starts = [0, ...[...text.matchAll(partStart)].map(({ index }) => index)];
  const faults: Range[] = [];
  const parts = starts.map((start, index) => {
    const part = text.slice(start, starts[index + 1]);
    const tree = grammar.parse(part);
    const isSound = !tree.rootNode.hasError;
    tree.delete();
    if (isSound) return part;
    faults.push({ start, end: start + part.length });
    return blank(part);
  });
  return { text: parts.join(''), faults };
}

/** The symbols of the sound parts, and what the first reading made of the faulty ones. */
function joinScans(first: FileScan, sound: FileScan, faults: readonly Range[], lines: LineIndex): FileScan {
  const known = new Set([...sound.symbols, ...sound.hidden].map(qualifiedName));
  const isInFault = ({ range }: CodeSymbol): boolean =>
    faults.some(({ start, end }) => range.start >= start && range.start < end);
  const joined = (list: 'symbols' | 'hidden'): CodeSymbol[] =>
    [...sound[list], ...first[list].filter((symbol) => isInFault(symbol) && !known.has(qualifiedName(symbol)))].sort(
      (a, b) => a.range.start - b.range.start,
    );
  const reexports = sound.reexports.length > first.reexports.length ? sound.reexports : first.reexports;
  // The parser may notice a fault only in the part that follows it.
  const errors = first.errors.map((error) => {
    const fault = faults.findLast(({ start }) => start <= lines.offsetAt(error.line));
    return fault ? { ...error, line: Math.min(error.line, lines.positionAt(fault.end - 1).line) } : error;
  });
  return { ...first, symbols: joined('symbols'), hidden: joined('hidden'), reexports, errors };
}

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

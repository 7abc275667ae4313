import type { Node, QueryMatch } from 'web-tree-sitter';
import type { Range } from '../model/change';
import type { CodeSymbol, FileScan, Import, LanguageId, Outcome, Parameter, Reexport, SymbolKind } from './types';

export type Grammar =
  'python' | 'typescript' | 'tsx' | 'javascript' | 'go' | 'java' | 'swift' | 'rust' | 'c' | 'c_sharp';

/** A parsed file. Its nodes are freed when `read` returns. */
export interface Source {
  path: string;
  text: string;
  root: Node;
  /** Runs a tree-sitter query, which is compiled once for each grammar. */
  matches(query: string, within?: Node): QueryMatch[];
  /** The code of a node or range on one line, without comments or trailing commas. */
  code(part: Node | Range): string;
  /** The comments that end on the line above a node, or on its own, with no blank line among them. In order. */
  commentsBefore(node: Node): Comment[];
}

export interface Comment extends Range {
  text: string;
}

/** What a doc comment says. */
export interface DocParts {
  description: string;
  parameters?: Parameter[];
  returns?: Outcome;
  throws?: Outcome[];
  examples?: string[];
  deprecated?: string;
}

export interface Doc extends Partial<DocParts> {
  /** Without delimiters. It is also the description, unless one is given. */
  text: string;
  range: Range;
}

/** A symbol as a language finds it. The scanner adds places and hashes, and merges in what `doc` says. */
export interface Declaration {
  name: string;
  kind: SymbolKind;
  parent?: string;
  /** The whole declaration. */
  node: Node;
  /** Gives the line. By default the node's `name` field, or else the node. */
  nameNode?: Node | null;
  body?: Node | null;
  /** By default the code from the start of `node` to the start of `body`. */
  signature?: string;
  doc?: Doc;
  parameters?: Parameter[];
  returnType?: string;
  /** The error types that the code itself declares or raises. */
  throws?: string[];
  deprecated?: string;
  overloads?: string[];
  decorators?: string[];
  isDefault?: boolean;
  /** Not public, unless the language's `link` finds that it is. */
  hidden?: boolean;
}

export interface FileContents {
  declarations: Declaration[];
  imports: Import[];
  reexports?: Reexport[];
  package?: string;
  doc?: string;
  facts?: FileScan['facts'];
}

/** The scanned files, for questions that one file cannot answer. */
export interface Project {
  /** The name of the scanned folder. */
  name: string;
  files: ReadonlyMap<string, FileScan>;
  /** The scanned files directly in a folder. The top one is `.`. */
  inFolder(folder: string): readonly string[];
  /** The scanned files whose path is this one, or ends with `/` and this one. */
  endingWith(path: string): readonly string[];
  /** The scanned files that declare a package. */
  inPackage(name: string): readonly string[];
  /** The text of any other file, such as `go.mod`. */
  read(path: string): string | undefined;
}

export interface Language {
  id: LanguageId;
  /** The grammar for each file extension, with its dot. */
  grammars: Record<string, Grammar>;
  /** Blanks out what the grammar cannot read. Length and lines stay, and `Source.text` is still the original. */
  prepare?(text: string): string;
  /** Finds each place where a top-level declaration starts, so that a syntax error in one costs no other. */
  partStart?: RegExp;
  read(source: Source): FileContents;
  /** The scanned files that an import leads to. None for another project's. */
  resolve(imported: Import, from: FileScan, project: Project): readonly string[];
  /** By default the file's package, or else its path without the extension. */
  moduleName?(file: FileScan, project: Project): string;
  /** A file's public symbols, where other files have a say. By default its `symbols`. */
  link?(file: FileScan, project: Project): CodeSymbol[];
}

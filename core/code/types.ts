import type { Range } from '../model/change';

export type LanguageId = 'python' | 'typescript' | 'javascript' | 'go' | 'java' | 'swift' | 'rust' | 'c' | 'csharp';

export type SymbolKind =
  | 'function'
  | 'class'
  | 'method'
  | 'constructor'
  | 'property'
  | 'interface'
  | 'struct'
  | 'enum'
  | 'type'
  | 'constant'
  | 'variable'
  | 'namespace'
  | 'macro';

export interface Parameter {
  /** As written, with the mark of a rest parameter: `*args`, `...rest`. */
  name: string;
  type?: string;
  default?: string;
  optional?: boolean;
  description?: string;
}

/** A result, or an error that may be raised. */
export interface Outcome {
  type?: string;
  description?: string;
}

export interface CodeSymbol {
  name: string;
  kind: SymbolKind;
  /** The type or namespace that holds it, with dots between nested ones. */
  parent: string | null;
  /** From the scanned folder, with `/`. */
  file: string;
  /** The line of its name, from 1. */
  line: number;
  endLine: number;
  /** On one line, without comments or body. */
  signature: string;
  /** The whole doc comment without its delimiters, or empty. */
  doc: string;
  /** The doc comment's prose, without what `parameters`, `returns`, `throws`, `examples` and `deprecated` hold. */
  description: string;
  language: LanguageId;
  /** The `name` of its module. */
  module: string;
  parameters: Parameter[];
  returns?: Outcome;
  throws: Outcome[];
  examples: string[];
  /** Present when it is deprecated: the reason, which may be empty. */
  deprecated?: string;
  /** Every signature of a function that Python or TypeScript declares several times. */
  overloads?: string[];
  /** Decorators, annotations or attributes, as written. */
  decorators?: string[];
  /** It is its module's default export. */
  isDefault?: boolean;
  range: Range;
  docRange?: Range;
  /** Neither hash changes with layout, comments, the style of quotes or the symbol's own name. */
  signatureHash: string;
  bodyHash: string;
}

export interface Import {
  /** As written: `./page`, `..util`, `net/http`. */
  specifier: string;
  line: number;
  /** The names taken from it, where the language lists them. */
  names?: string[];
}

/** A name that a module offers and another declares. */
export interface Reexport {
  /** `*` stands for every name of that module. */
  name: string;
  /** Its name in the other module, or `*` for that module as a whole. */
  original: string;
  specifier: string;
  /** The scanned file that declares it, once modules are linked. */
  file?: string;
}

export interface ScanError {
  file: string;
  line: number;
  message: string;
}

/** What one file's text says, with no knowledge of other files. */
export interface FileScan {
  file: string;
  language: LanguageId;
  hash: string;
  lines: number;
  /** The package or namespace that the file declares. */
  package?: string;
  doc: string;
  symbols: CodeSymbol[];
  /** Declarations that are public only if another module exports them. */
  hidden: CodeSymbol[];
  imports: Import[];
  reexports: Reexport[];
  /** Whatever else the language needs to link this file with others. */
  facts?: Record<string, string[]>;
  errors: ScanError[];
}

/** One source file. */
export interface CodeModule extends Omit<FileScan, 'symbols' | 'hidden' | 'facts' | 'errors'> {
  /** What a user imports: `pkg.util`, `core/page`. The files of one Go or Java package share it. */
  name: string;
  /** The scanned files that it imports, sorted. */
  dependencies: string[];
  /** The specifiers that lead to no scanned file, sorted. */
  external: string[];
}

export interface Coverage {
  documented: number;
  total: number;
  /** Rounded down to one decimal. 100 when there are no symbols. */
  percent: number;
}

/** Everything is sorted by file, then by place. */
export interface Scan {
  symbols: CodeSymbol[];
  errors: ScanError[];
  modules: CodeModule[];
  coverage: Coverage;
}

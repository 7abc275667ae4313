import type { CodeSymbol, Scan } from '../code/types';
import type { Folder } from '../files/folder';
import type { Finding } from '../model/finding';
import type { GenerateRequest, GeneratorName, GeneratorOptions } from '../model/generators';

/** A file as it stands, or nothing if there is none. */
export type ExistingText = (path: string) => string | undefined;

export interface GenerateInput<Options> {
  /** The opened repository. Files are read from it, and generated into it. */
  folder: Folder;
  /** Scans the code on the first call, so a generator that needs no symbols pays nothing. */
  scan(): Promise<Scan>;
  options: Options;
  existing: ExistingText;
  /** Files that a reviewer turned down whole. Return them, so that they can be reopened, but link to none of them. */
  declined?: ReadonlySet<string>;
  signal?: AbortSignal;
}

/** A file that a generator wants. It is compared with the file as it stands, and the differences are the changes. */
export interface GeneratedFile {
  /** Relative to the folder, with `/`. */
  path: string;
  /** The whole file, with all that a person wrote in it kept. `null` deletes a file that was generated before. */
  text: string | null;
  /**
   * How the differences are cut into changes: at Markdown headings, by runs of lines (source code), or not at all.
   * By default Markdown is cut into sections, and any other file is whole.
   */
  cut?: 'sections' | 'lines' | 'whole';
  /** The file as it stands may be a person's work, which `text` does not keep. It is not replaced unasked. */
  replacesForeign?: boolean;
  /** Its new text is a guess, so no change to it is `safe`. */
  isGuess?: boolean;
  /** What the page documents, for a model to describe. */
  symbols?: CodeSymbol[];
  /** By region: which model wrote it, and how it stood against the code. */
  labels?: Record<string, string>;
}

export interface Generated {
  files: GeneratedFile[];
  findings?: Finding[];
  /** Lines for the person who asked, such as a count of tokens. */
  notes?: string[];
}

/** Writes nothing, and gives the same bytes for the same input. Throws a `UserError` when it cannot run. */
export type Generator<Name extends GeneratorName> = (
  input: GenerateInput<GeneratorOptions[Name]>,
) => Promise<Generated>;

/** Gives the same files with a model's prose in them. */
export type AddProse = (
  repo: { folder: Folder; scan: Scan },
  request: GenerateRequest,
  plain: Generated,
) => Promise<Generated>;

export type Purpose = 'setup' | 'build' | 'run' | 'test' | 'lint' | 'ci';

/** A shell command, to be run in the opened folder. */
export interface Command {
  purpose: Purpose;
  command: string;
  /** The file that it was taken from. */
  source: string;
}

export interface EntryPoint {
  /** A file or folder, or a Python `module:function`. */
  path: string;
  /** Such as `library`, `program` or `command galley`. */
  role: string;
}

export type ManifestCommand = [Purpose, string];

/** What one manifest says. The paths of its entry points are relative to the manifest's folder. */
export interface Manifest {
  name?: string;
  description?: string;
  /** How a user of the published package gets it, such as `pip install name`. */
  install?: string;
  /** Runtimes, build tools and frameworks. */
  stack: string[];
  entryPoints?: EntryPoint[];
  commands: ManifestCommand[];
}

/** The folder that holds a manifest. Paths are relative to it. */
export interface Project {
  files: readonly string[];
  has(path: string): boolean;
  /** Empty when the file is missing or is not text. */
  read(path: string): string;
}

export interface ManifestReader {
  /** Tested on a file's name. */
  matches: RegExp;
  /** May throw on a manifest that does not parse. */
  read(text: string, project: Project, name: string): Manifest;
}

/** Plain data, all of it taken from the repository's files. */
export interface RepoFacts {
  name: string;
  description?: string;
  /** How a user gets the published packages. */
  install: string[];
  /** Most used first. */
  languages: { name: string; files: number }[];
  stack: string[];
  layout: { path: string; files: number; about?: string }[];
  entryPoints: EntryPoint[];
  /** Names only, each with the first file that has it. */
  environment: { name: string; file: string }[];
  commands: Command[];
  /** Manifests and workflows that could not be read. */
  errors: { file: string; message: string }[];
}

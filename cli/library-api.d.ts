// The public types of `galley-docs`. They ship as they are, and library.ts is compiled against them.

export interface Finding {
  /** Relative to the opened folder when `side` is `source`, else to the target folder. */
  file: string;
  side: 'source' | 'output';
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  rule: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
  /** Its edits are offsets into the file's text as a JavaScript string, with `end` exclusive. */
  fix?: { summary: string; risk: 'safe' | 'review'; edits: { start: number; end: number; text: string }[] };
  /** For a fault in a snippet: the pages that show it. */
  usedBy?: string[];
}

export interface MigrateOptions {
  /** The folder or zip that holds the old site. */
  from: string;
  /** By default, a folder named after the target, inside `from` or beside a zip. */
  to?: string;
  /** Source pages, or folders of them. By default, every page. */
  paths?: readonly string[];
  /** The source platform, where detection gets it wrong. */
  source?: string;
  target?: 'mintlify' | 'mdx';
  /** Work out the result, and write nothing. */
  dryRun?: boolean;
  /** Also replace pages that are up to date, migrated by hand or not held by git. */
  force?: boolean;
  /** Run the site's own config to read what it computes. */
  trust?: boolean;
  onProgress?(done: number, total: number): void;
  /** Stops the run, which then rejects with an error named `CancelledError`. Pages that are written stay. */
  signal?: AbortSignal;
}

export interface MigrateResult {
  pages: { total: number; written: number; skipped: number; failed: number };
  changes: { safe: number; review: number };
  findings: Finding[];
}

export interface CheckOptions {
  /** Write the safe fixes first. */
  fix?: boolean;
  /** A file of known findings to leave out, or false for none. By default, the folder's own. */
  baseline?: string | false;
  /** Also ask other sites whether their links work. */
  external?: boolean;
  /** Count a FIXME comment as an error. */
  failOnFixme?: boolean;
  /** Stops the run, which then rejects with an error named `CancelledError`. */
  signal?: AbortSignal;
}

export interface CheckResult {
  findings: Finding[];
  /** The files that `fix` changed. */
  fixed: string[];
}

/** Writes the output, with stored decisions applied and pending changes as proposed. */
export function migrate(options: MigrateOptions): Promise<MigrateResult>;

/** Checks a folder or zip of docs by its own platform's rules. */
export function check(dir: string, options?: CheckOptions): Promise<CheckResult>;

/** The work could not start or go on. The message names the cause and what to do. */
export class UserError extends Error {}

import type { CodeSymbol, ScanError } from '../code/types';
import type { Alert, ApiChangeKind, CodeDiff, CommitInfo } from '../model/alert';
import type { Change } from '../model/change';

export interface ApiChange {
  kind: ApiChangeKind;
  /** Qualified, as it was. For an addition, as it is. */
  symbol: string;
  before?: CodeSymbol;
  after?: CodeSymbol;
  /** One sentence, with names in backticks. */
  summary: string;
  /** A rename in which one symbol went, and one came with the same parameters and body. */
  isExact?: boolean;
  /** Of a changed signature: every declaration that now has its name, if it is or was overloaded. */
  overloads?: CodeSymbol[];
  /** The newest commit that made it. Absent for staged code. */
  commit?: CommitInfo;
  diff: CodeDiff;
}

/** Paths are relative to the opened folder. A type that came, went or was renamed stands for its members. */
export interface ApiDifference {
  changes: ApiChange[];
  /** The public symbols of the files that were read, as they were. */
  known: CodeSymbol[];
  /** Changed files that could not be read in full. */
  errors: ScanError[];
}

export interface DriftPage {
  file: string;
  /** As it is on disk, or as it is staged. */
  text: string;
  /** The commit that it was compared from. Absent when the history is missing. */
  base?: string;
  baseFrom: 'since' | 'frontmatter' | 'sidecar' | 'last-commit';
  audience?: string;
  description?: string;
  alerts: Alert[];
  /** They address `text`. An id is the same until that code, or the section's heading, changes. */
  changes: Change[];
}

export interface Drift {
  /** The commit that the pages were compared with. */
  head: string;
  /** Every page that was compared, with or without alerts. */
  pages: DriftPage[];
  /** Those of all pages, gravest first. */
  alerts: Alert[];
  /** How many alerts a dismissal or a rejection keeps away. */
  dismissed: number;
  /** A page's alerts and repairs for another text of it, with its dismissals as they now stand. */
  recheck(file: string, text: string): DriftPage;
}

export interface DriftOptions {
  since?: string;
  /** Compares HEAD, or `since`, with the staged files. */
  staged?: boolean;
  /** Also gives what was dismissed or rejected. */
  withDismissed?: boolean;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

/** A file to write or commit, from the opened folder. */
export interface FileUpdate {
  path: string;
  text: string;
}

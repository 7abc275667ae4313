import type { Scan } from '../code/types';
import type { Folder } from '../files/folder';
import type { Range } from '../model/change';
import type { Finding } from '../model/finding';
import type { Checker } from '../qa';

export type Verdict = 'EVIDENCED' | 'UNVERIFIED' | 'MISMATCH';

/** Something that new text says, which the code can bear out. */
export interface Claim {
  kind: 'identifier' | 'path' | 'literal';
  text: string;
  verdict: Verdict;
  /** Where the code has it, or what is wrong. */
  note: string;
}

export type PageCheck = Pick<Checker, 'checkText'>;

/** What a model's text is held against. */
export interface Repo {
  folder: Folder;
  scan: Scan;
  /** For pages that lie in another folder than the code. By default, the folder's own. */
  checker?: PageCheck;
}

/** One thing to ask about one page. */
export interface EditTask {
  kind: 'stale' | 'comment';
  /** From the repo's folder. */
  path: string;
  /** The whole page. */
  text: string;
  /** The only part that is sent and may be edited. By default, the section that holds `line`, or else the page. */
  range?: Range;
  line?: number;
  /** The alerts' messages, or the reviewer's comments. */
  reasons: string[];
  /** The symbols to send, by name or as `Parent.name`. Those that the text mentions are sent too. */
  symbols?: string[];
  /** Names that have left the code. New text that uses one is a MISMATCH. */
  gone?: string[];
  /** The change in the code. */
  diff?: string;
}

export interface ModelEdit {
  path: string;
  /** It is in the page exactly once. Both texts have `\n` line ends. */
  find: string;
  replace: string;
  reason: string;
  model: string;
  /** The worst of its claims. With no claim, UNVERIFIED. */
  verdict: Verdict;
  claims: Claim[];
  /** The index of the task that it answers. */
  task: number;
}

export interface EditResult {
  /** They do not overlap, none is a MISMATCH, and together they add no QA finding. */
  edits: ModelEdit[];
  /** Warnings: `model-blocked` for each edit that was refused, and `model-unavailable`. */
  findings: Finding[];
}

/** A request that a dry run kept back. It holds no key. */
export interface PlannedRequest {
  url: string;
  tokens: number;
  body: { model: string; messages: { role: string; content: string | null }[] };
}

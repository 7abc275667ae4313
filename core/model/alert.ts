// What a change of the code has made stale in a page.
import type { Range } from './change';
import { sourceFinding, type Finding } from './finding';

export interface CommitInfo {
  id: string;
  subject: string;
  body: string;
  author: string;
  /** In ISO form. */
  date: string;
}

export type ApiChangeKind = 'added' | 'removed' | 'renamed' | 'signature' | 'default';

/** A declaration's text at both revisions. The side on which it does not exist is empty. */
export interface CodeDiff {
  file: string;
  before: string;
  after: string;
}

export type AlertLevel = 'CRITICAL' | 'HIGH' | 'LOW';

/** `path` is a file that is gone. `history` and `unreadable` say that something could not be compared. */
export type AlertKind = ApiChangeKind | 'path' | 'history' | 'unreadable';

export interface Alert {
  /** The same until that code changes again. Dismissals are stored under it. */
  id: string;
  file: string;
  line: number;
  /** The heading above it, or empty. */
  section: string;
  /** The section in the page's `text`, with its heading. */
  range: Range;
  level: AlertLevel;
  kind: AlertKind;
  /** The symbol or path. Empty for `history` and `unreadable`, which cannot be dismissed. */
  symbol: string;
  message: string;
  commit?: CommitInfo;
  diff?: CodeDiff;
  /** The ids of the page's changes that repair it. */
  changeIds: string[];
  /** Dismissed, or all its repairs are rejected. Such an alert is given only with `withDismissed`. */
  dismissed?: boolean;
}

/** An alert, as it stands after what the reviewer has done to its page. */
export type AlertState = 'open' | 'repaired' | 'rejected' | 'dismissed';
export type PageAlert = Alert & { state: AlertState };

export const isOpen = ({ state }: PageAlert): boolean => state === 'open';

export function alertFinding({ file, line, level, message }: Alert): Finding {
  return sourceFinding({ file, line }, 'drift', level === 'LOW' ? 'info' : 'warning', message);
}

/** Offsets into a JavaScript string; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export const overlaps = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;

/** Also true where one ends just as the other starts. */
export const touches = (a: Range, b: Range): boolean => a.start <= b.end && b.start <= a.end;

export interface Edit extends Range {
  text: string;
}

export type Stage = 'migration' | 'fix' | 'manual';

/** `safe` is mechanical and keeps the meaning. A guess, or dropping what a reader would see, is `review`. */
export type Risk = 'safe' | 'review';

/** One thing that a person can say yes or no to. Its edits address the source and overlap no other change's. */
export interface Change {
  /** A hash of the rule and the whole construct, a `-`, then a hash of its surroundings. */
  id: string;
  /** No other change on the page has this construct, so it can be recognised when its surroundings change. */
  uniqueOnPage?: boolean;
  stage: Stage;
  rule: string;
  summary: string;
  edits: Edit[];
  risk: Risk;
  /** Its page is not written while it is pending. */
  needsConsent?: boolean;
  /** Source text that is dropped on purpose, which the content proof must not report as lost. */
  removes?: Range[];
  /** Set on a helper edit, such as an import. It is not decided: it applies when all, or any, of its users do. */
  follows?: { changeIds: string[]; when: 'all' | 'any' };
}

export type Decision =
  /** `standing` is set when it comes from a standing decision on the rule, and is not the page's own. */
  | { state: 'pending' | 'accepted' | 'rejected'; standing?: boolean }
  /** `texts` replaces the text of the change's edits, one for one. */
  | { state: 'edited'; texts: string[]; standing?: undefined };

/** By change id. A change with no entry is pending. */
export type Decisions = Readonly<Record<string, Decision>>;

/** What a rule is called and does, for the reviewer. */
export interface RuleInfo {
  id: string;
  title: string;
  description: string;
}

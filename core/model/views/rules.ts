// What a UI is shown of a review by rule.
import type { Range, Risk } from '../change';
import type { DecisionState, PageCounts } from './index';

export type ChangeCounts = Pick<
  PageCounts,
  'changes' | 'pending' | 'accepted' | 'rejected' | 'edited' | 'safe' | 'review' | 'pendingReview'
>;

export interface RuleView {
  id: string;
  title: string;
  description: string;
  counts: ChangeCounts;
  /** How many pages have a change of this rule. */
  pages: number;
  /** How many different changes there are, once identical ones count as one. */
  groups: number;
}

/**
 * A decision on a rule that also covers its future changes. A page's own decision wins, and then the deepest folder's.
 * An accept covers only `safe` changes, on pages that pass their proofs.
 */
export interface StandingDecision {
  rule: string;
  ruleTitle: string;
  /** Of source paths. Absent for the whole site. */
  folder?: string;
  state: 'accepted' | 'rejected';
}

export interface LeftOutPage {
  id: string;
  sourcePath: string;
  /** Such as "Fails the content proof". */
  reason: string;
}

export interface RulesView {
  /** Those with the most to read first. */
  rules: RuleView[];
  standing: StandingDecision[];
  /** What `acceptSafe` would do. `pages` include those that it would settle with no change to accept. */
  safe: { changes: number; pages: number; leftOut: LeftOutPage[] };
  /** Pages not counted yet. Ask again after `pagesChanged`. */
  analysing: number;
}

/** Whole lines of text. `marks` are the changed parts of `text`. */
export interface Excerpt {
  /** Of the first line. */
  line: number;
  text: string;
  marks: Range[];
}

/** One change, standing for all that are identical to it. */
export interface SampleView {
  /** Names the identical changes in `decideRule`. */
  group: string;
  /** Of the whole group, within the filter's folder. */
  counts: ChangeCounts;
  pages: number;
  page: string;
  sourcePath: string;
  changeId: string;
  summary: string;
  risk: Risk;
  state: DecisionState;
  /** As proposed, whatever its state, with a line of context. Edits that lie far apart have a hunk each. */
  hunks: { before: Excerpt; after: Excerpt }[];
}

export interface SamplesView {
  /** How many groups there are in all. */
  total: number;
  /** Doubtful ones first, then unlike ones from unlike pages. Deciding does not change the order. */
  samples: SampleView[];
}

export interface BulkResult {
  /** As the history has it. */
  label: string;
  changes: number;
  pages: number;
  leftOut: LeftOutPage[];
}

// What a UI is shown of the queue and of the review as a whole.
import type { ProofState } from './index';
import type { ChangeCounts } from './rules';

export interface PageRisk {
  /** The queue has the highest first. Deciding a page's doubtful changes lowers it. */
  score: number;
  /** The weightiest first, such as "Fails the content proof" or "2 changes need a person". */
  reasons: string[];
}

export interface SearchResult {
  /** Pages whose path, title, source or typed text has the query, in any letter case. `line` is of the source. */
  matches: { id: string; line?: number; excerpt?: string }[];
}

/** A number of the overview, with the pages that it opens. */
export interface PageList {
  id: string;
  label: string;
  pageIds: string[];
}

export interface OverviewView {
  /** Pages, snippets and site files. */
  total: number;
  /** Not counted yet. Ask again after `pagesChanged`. */
  analysing: number;
  changes: ChangeCounts;
  /** `decided`, `undecided`, `written`, `checked`, `unchecked` and `comments`. */
  progress: PageList[];
  proofs: Record<'content' | 'addresses', Record<ProofState, string[]>>;
  /** What blocks launch, the gravest first. Lists with no page are left out. */
  blockers: PageList[];
  /** Errors about the site as a whole, which block it too. They are in `WorkspaceView.findings`. */
  siteErrors: number;
}

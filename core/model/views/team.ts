// What a UI is shown of a review that outlasts upstream edits and is shared between people.

export interface SinceLine {
  kind: 'same' | 'added' | 'removed';
  /** In today's source. */
  line?: number;
  parts: { text: string; marked: boolean }[];
}

export interface SinceView {
  /** `unavailable`: the source has changed, and its earlier text is in neither the cache nor git history. */
  state: 'seen' | 'changed' | 'unavailable';
  hunks: SinceLine[][];
}

export interface TeamResults {
  /** The source as it was last decided or checked, against the source now. */
  sinceLastLook: SinceView & { sourceHash: string };
  /** Refused if the source is no longer the one of `sourceHash`. */
  markSeen: null;
  /** The slug map and the site files that hold git conflict markers. */
  mergeConflicts: string[];
  /** Rewrites those files without markers, and gives their paths. */
  resolveMerge: string[];
  /** Writes the HTML report in the target. `path` is absolute. */
  exportReport: { path: string };
  /** As `exportFeedback`, with the resolved comments too. */
  exportAllFeedback: { path: string; comments: number };
}

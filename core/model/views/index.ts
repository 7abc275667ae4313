// What a UI is shown. Every text here is editor text: it has no byte order mark and its lines end in `\n`.
// Every offset, in both directions, indexes that text. Core keeps the file's real line ends and mark.
import type { Range, Risk, Stage } from '../change';
import type { Finding, Severity } from '../finding';
import type { GenerateRequest } from '../generators';
import type { ProposalKind } from '../proposal';
import type { TaskName } from '../task';
import type { AlertView } from './drift';
import type { PageRisk } from './queue';

/** What a site's own component is written as: its children alone, another component, or a snippet. */
export type ComponentMapping =
  'children' | { component: string; props?: Record<string, string | null> } | { snippet: string };

export interface FolderInspection {
  /** Absolute. */
  path: string;
  /** Absent when there is nothing to migrate. */
  source?: { name: string; label: string };
  /** It holds Markdown, of any platform or none. */
  canCheck: boolean;
  /** It holds source code in a language that can be scanned. */
  hasCode: boolean;
  /** What was looked for, as a list that can end a sentence. */
  lookedFor: string;
  /** Each platform that can be written, the default first, with the absolute folder that it goes to by default. */
  targets: { name: string; label: string; hint: string; defaultTo: string }[];
}

export interface RecentFolder {
  task?: TaskName;
  generate?: GenerateRequest;
  from: string;
  to: string;
  target: string;
  siteName: string;
  /** False when the folder has since been moved or deleted. */
  exists: boolean;
}

export interface FolderListing {
  path: string;
  parent?: string;
  folders: { name: string; path: string }[];
  zips: { name: string; path: string }[];
}

export interface WorkspaceView {
  task: TaskName;
  generate?: GenerateRequest;
  /** Absolute. */
  from: string;
  to: string;
  siteName: string;
  sourceName: string;
  targetName: string;
  /** Running the site's own config would tell more. Open again with `trust` to do so. */
  needsTrust: boolean;
  /** About the site as a whole. */
  findings: Finding[];
  pages: PageSummary[];
  history: HistoryView;
}

/**
 * `analysing`: not read yet, so its counts are zero. `undecided`: a change is pending, or a page with no changes has not
 * been accepted. `conflict`: see `PageDetail.conflicts` and `candidates`. `failed`: a finding says why it cannot be
 * reviewed. `kept`: migrated by hand, and left alone.
 */
export type PageState = 'analysing' | 'undecided' | 'decided' | 'conflict' | 'failed' | 'kept';

export type ProofState = 'passed' | 'failed' | 'unknown';

export interface PageCounts {
  /** Those that can be decided. It is the sum of the next four, and of `safe` and `review`. In a migration, a fix counts once it is decided. */
  changes: number;
  pending: number;
  accepted: number;
  rejected: number;
  edited: number;
  safe: number;
  review: number;
  /** Pending changes whose risk is `review`. */
  pendingReview: number;
  errors: number;
  warnings: number;
  /** Not resolved. */
  comments: number;
  conflicts: number;
}

export interface PageSummary {
  /** Names the page in every call. */
  id: string;
  kind: ProposalKind;
  title: string;
  sourcePath: string;
  targetPath: string;
  state: PageState;
  counts: PageCounts;
  proofs: { content: ProofState; addresses: ProofState };
  /** The source has changed since the page was written. */
  stale: boolean;
  /** The target file holds this output. */
  written: boolean;
  /** Absent for a snippet or a site file, which have no row in the slug map. */
  checked?: boolean;
  changedSinceChecked: boolean;
  /** It was decided or checked, and its source has changed since. It is undecided until someone has looked. */
  changedSinceSeen?: boolean;
  /** Drift alerts that nobody has answered. They do not keep a page from being decided. */
  openAlerts?: number;
  risk: PageRisk;
  /** The ids of the rules of its changes and findings. */
  rules: string[];
}

export type DecisionState = 'pending' | 'accepted' | 'rejected' | 'edited';

export interface EditView {
  source: Range;
  output: Range;
  /** What the rule proposes. */
  proposed: string;
}

export interface ChangeView {
  id: string;
  stage: Stage;
  rule: string;
  ruleTitle: string;
  ruleDescription: string;
  summary: string;
  risk: Risk;
  /** A hand edit (stage `manual`) is always `edited`. Rejecting it removes it. */
  state: DecisionState;
  /** False for a helper edit, such as an import, which follows its users. */
  decidable: boolean;
  /** A fix is not in the output until it is accepted. Its `output` ranges are then what it would replace. */
  applied: boolean;
  /** It was decided, and has since come to propose something else. */
  reopened: boolean;
  /** Its state comes from a standing decision on its rule. */
  standing?: boolean;
  edits: EditView[];
}

export interface CommentView {
  id: string;
  text: string;
  /** Of the output. Absent for a comment on the whole page, and for an outdated one. */
  line?: number;
  /** The line that it was made on. */
  quote?: string;
  resolved: boolean;
  outdated: boolean;
  /** A FIXME or TODO comment in the output itself. It is edited there, and resolved by deleting it. */
  inPage?: boolean;
}

export interface ImportReport {
  added: number;
  /** Comments that the review already had. */
  known: number;
  /** `line` is a line of the feedback file. */
  unplaced: { line: number; text: string; reason: string }[];
}

export interface CheckHelp {
  id: string;
  title: string;
  /** Its default level. */
  severity: Severity;
  text: string;
  examples: { bad: string; good: string }[];
}

export interface ConflictView {
  id: string;
  /** `hand-edit`: the text that was edited in Galley is gone. `outside-edit`: the target file was edited elsewhere. */
  kind: 'hand-edit' | 'outside-edit';
  message: string;
  /** Of the output: where the conflict is, or the best guess. */
  line: number;
  /** The text before either side changed it. */
  base: string;
  /** What the person wrote. */
  mine: string;
  /** What the output has there now. */
  proposed: string;
}

export interface PageDetail {
  summary: PageSummary;
  /** Changes whenever the output does. `typeInOutput` must quote it. */
  revision: number;
  /** Changes whenever other changes are proposed. A decision on the whole page may quote it as `seen`. */
  proposalId: string;
  source: string;
  output: string;
  /** In text order. */
  changes: ChangeView[];
  /** Each with `check` set if it has a help entry. */
  findings: Finding[];
  /** Of drift, in text order. */
  alerts: AlertView[];
  comments: CommentView[];
  conflicts: ConflictView[];
  /** Target pages that each claim to be this one, while a person has yet to choose. Otherwise empty. */
  candidates: string[];
  oldUrl?: string;
  newUrl?: string;
}

export interface HistoryView {
  /** What would be undone, such as "Accept 3 changes". Absent when nothing can be. */
  undo?: string;
  redo?: string;
}

export interface UnknownComponentView {
  name: string;
  uses: number;
  pageIds: string[];
  props: string[];
}

export interface ComponentsView {
  /** The most used first. */
  unknown: UnknownComponentView[];
  mapped: Record<string, ComponentMapping>;
}

export interface WriteReport {
  pages: { total: number; written: number; skipped: number; failed: number };
  /** Relative to the target folder. */
  files: string[];
  /** Why pages were left alone or failed. */
  findings: Finding[];
}

export interface CommitFile {
  /** Relative to the target folder. */
  path: string;
  kind: ProposalKind | 'asset' | 'state';
  action: 'add' | 'modify' | 'delete';
}

export interface CommitPlan {
  /** False when the target is in no git repository. It can still be written. */
  isRepository: boolean;
  files: CommitFile[];
  /** The decided pages that this commit adds or changes. */
  pageIds: string[];
  /** Pages left out because they are not decided. */
  undecided: number;
  author?: { name: string; email: string };
  /** Absent on a detached HEAD. */
  branch?: string;
  message: string;
  /** Errors in the pages of this commit. They warn, and do not block. */
  errors: Finding[];
  /** Why no commit can be made, and what to do. */
  blocker?: string;
}

export interface CommitResult {
  commit: string;
  branch?: string;
  files: string[];
}

/** The kinds of long work, each of which can be cancelled by itself. */
export const RUN_NAMES = ['open', 'analyse', 'write', 'commit', 'model'] as const;

export type RunName = (typeof RUN_NAMES)[number];

export interface Progress {
  task: Exclude<RunName, 'model'>;
  message: string;
  done: number;
  /** 0 while it is not known. */
  total: number;
  /** The last event of a task, however it ended. */
  finished: boolean;
}

/** Counts files since the site was opened. */
export interface RunStats {
  /** Taken from the run cache. */
  reused: number;
  read: number;
  /** Of those that were read: how many a worker thread prepared. */
  byWorkers: number;
}

// The one contract between a UI and core. It imports nothing from Node, and all that crosses it is plain JSON.
// A call that fails rejects with an Error. One named `UserError` has a message to show as it is, which may run to
// several lines (a hook's output). One named `CancelledError` follows `cancel`, and needs no message.
import type { z } from 'zod';
import type { TaskInfo } from '../model/task';
import type {
  CheckHelp,
  CommitPlan,
  CommitResult,
  ComponentsView,
  FolderInspection,
  FolderListing,
  ImportReport,
  PageDetail,
  RecentFolder,
  RunStats,
  WorkspaceView,
  WriteReport,
} from '../model/views';
import type { ModelAnswer, ModelRequestView, ModelView } from '../model/views/drift';
import type { ApiEvent } from '../model/views/events';
import type { PagePreview } from '../model/views/preview';
import type { OverviewView, SearchResult } from '../model/views/queue';
import type { BulkResult, RulesView, SamplesView } from '../model/views/rules';
import type { TeamResults } from '../model/views/team';
import type { paramSchemas } from './params';

export type * from '../model/views/drift';
export type * from '../model/views/events';
export type * from '../model/views/queue';
export type * from '../model/views/rules';
export type * from '../model/views';

/** What each method gives back. `params.ts` has what it takes. */
export interface Results extends TeamResults {
  /** Looks at a folder without opening it. */
  inspectFolder: FolderInspection;
  /** The subfolders of a folder, or of the current one, for a UI with no native dialog. */
  listFolders: FolderListing;
  /** What a folder can be opened for, the default first. */
  tasks: readonly TaskInfo[];
  /** The latest first. */
  recentFolders: RecentFolder[];
  forgetRecentFolder: RecentFolder[];
  /** Answers as soon as the pages are listed. They are then analysed, and arrive in `pagesChanged` events. */
  open: WorkspaceView;
  /** Opens the user's own copy of the sample site. */
  openSample: WorkspaceView;
  /** Stops one kind of `run`, or all that are under way. A page that was not analysed is when it is asked for. */
  cancel: null;
  closeWorkspace: null;
  /** What is open, for a UI that has just loaded. */
  workspace: WorkspaceView | null;
  checkHelp: CheckHelp;

  page: PageDetail;
  preview: PagePreview;
  /** A data URL, for an image's id in a preview. */
  previewImage: string;
  /** A fix is decided like any change, by its id. */
  decide: PageDetail;
  /**
   * `accepted` and `rejected` decide the changes still pending. `pending` reopens all but the edited ones.
   * It is refused if the page is no longer the one that was `seen`.
   */
  decidePage: PageDetail;
  /** `texts` has one text for each of the change's edits. */
  editChange: PageDetail;
  /**
   * `edits` do not overlap, and all address the output at `revision`. Send one call at a time. If the output has moved
   * on, nothing is applied, and `page` is what the editor must show.
   */
  typeInOutput: { applied: boolean; page: PageDetail };
  /** Each alert and its repairs stay away until that code changes again. It is not a step of the history. */
  dismissAlerts: PageDetail;
  /** One stack holds decisions, typing and comments, of all pages. Gives the page that changed, or null after a bulk step. */
  undo: PageDetail | null;
  redo: PageDetail | null;

  /** Answers at once, with the pages that have been analysed. */
  rules: RulesView;
  /** One sample for each group of identical changes. */
  ruleSamples: SamplesView;
  // A bulk action waits for analysis, and is one step of the history. It, and its undo, name their pages in `diskChanged`.
  /**
   * Each filter narrows the rule's changes. `accepted` and `rejected` decide those still pending, or, when `groups` or
   * `changes` name them, all but the edited ones. `pending` reopens all but the edited ones, and withdraws a standing
   * decision on the same rule and folder. `standing` makes one, and goes with no filter but `folder` and `risk`.
   */
  decideRule: BulkResult;
  /** `decidePage` for many. */
  decidePages: BulkResult;
  /** Also settles pages with nothing to decide. Leaves out pages that fail a proof. */
  acceptSafe: BulkResult;
  /** Changes that only this decision covered are pending again. */
  withdrawStanding: BulkResult;
  search: SearchResult;
  overview: OverviewView;
  runStats: RunStats;

  /** With no `line`, the comment is about the page. */
  addComment: PageDetail;
  editComment: PageDetail;
  resolveComment: PageDetail;
  deleteComment: PageDetail;
  /** Only for a person's click or key press. */
  setChecked: PageDetail;
  /** Writes the open comments to `feedback.md` in the target. `path` is absolute. */
  exportFeedback: { path: string; text: string; comments: number };
  /** Adds the comments of a feedback file, as one step of the history. */
  importFeedback: ImportReport;

  modelSettings: ModelView;
  /** With no `settings`, the model is turned off and its key forgotten. An empty `key` forgets it too. */
  saveModelSettings: ModelView;
  /** The model's edits become `review` changes of the page. */
  askModel: ModelAnswer;
  /** What `askModel` would send. Sends nothing. */
  modelRequests: ModelRequestView[];

  components: ComponentsView;
  /** Saves the mapping in `galley.yaml` and redoes the pages. */
  mapComponent: ComponentsView;
  /** `targetPath` is one of the page's `candidates`. */
  chooseTarget: PageDetail;
  resolveConflict: PageDetail;

  /** Writes to the target without committing. Pending changes are written as proposed. */
  write: WriteReport;
  /** Writes nothing. */
  commitPlan: CommitPlan;
  /** Writes the decided pages and commits them. */
  commit: CommitResult;
}

export type Method = keyof typeof paramSchemas;
export type Params<M extends Method> = z.input<(typeof paramSchemas)[M]>;
export type Result<M extends Method> = Results[M];

/** `call` as a UI sees it. */
export type Call = <M extends Method>(
  method: M,
  ...params: undefined extends Params<M> ? [params?: Params<M>] : [params: Params<M>]
) => Promise<Result<M>>;

/** The system's store for secrets. It holds one key, for one origin. */
export interface KeyStore {
  read(origin: string): Promise<string | undefined>;
  write(origin: string, key: string): Promise<unknown>;
  clear(): Promise<unknown>;
}

/** What a host gives to `createApi` in `server.ts`. */
export interface ApiOptions {
  emit(event: ApiEvent): void;
  /** The absolute path of `resources/sample`. */
  sampleDir?: string;
  keyStore?: KeyStore;
}

export interface Api {
  /** Checks the method's name and its params, so both may come straight from a transport. */
  call(method: string, params?: unknown): Promise<unknown>;
  close(): Promise<void>;
}

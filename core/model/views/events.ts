// What core tells a UI without being asked.
import type { HistoryView, PageSummary, Progress, WorkspaceView } from './index';

export interface Events {
  progress: Progress;
  /** Summaries that are new or different, and the ids of pages that are gone. */
  pagesChanged: { pages: PageSummary[]; removed: string[] };
  /** Files or settings changed. `pageIds` are those to ask for again if shown; `findings` replace the site's. */
  diskChanged: { pageIds: string[]; findings: WorkspaceView['findings'] };
  historyChanged: HistoryView;
}

export type ApiEvent = { [Name in keyof Events]: { name: Name; payload: Events[Name] } }[keyof Events];

// The comments of any task's review, for a caller that has no workspace open.
import type { Finding } from '../model/finding';
import type { CommentView, ImportReport } from '../model/views';
import { analyseSite } from '../run/analyse';
import { savePage } from '../run/load-page';
import type { RunRequest } from '../run/open';
import type { Pages } from '../run/pages';
import type { LongWork } from '../run/task';
import { withLock } from '../state/lock';
import { FeedbackImport } from '../workspace/feedback-import';
import { openRequest } from './registry';

export interface ReviewComments {
  /** By target path, in the site's order. */
  pages: { id: string; path: string; comments: CommentView[] }[];
  /** The state files that cannot be read. Their comments are missing. */
  faults: Finding[];
}

export async function commentsIn(pages: Pages, work?: LongWork): Promise<ReviewComments> {
  const analyses = await analyseSite(pages, work);
  return {
    pages: analyses.map(({ summary, comments }) => ({ id: summary.id, path: summary.targetPath, comments })),
    faults: analyses.flatMap(({ findings }) => findings.filter(({ rule }) => rule === 'review-state')),
  };
}

/** `name` is what errors call the file. */
export async function importFeedback(request: RunRequest, text: string, name: string): Promise<ImportReport> {
  const pages = await openRequest(request);
  const feedback = new FeedbackImport(pages, text, name);
  await withLock(pages.site.target.root, async () => {
    for (const id of await feedback.writablePages()) savePage(pages.site, feedback.addTo(await pages.load(id)));
  });
  return feedback.report;
}

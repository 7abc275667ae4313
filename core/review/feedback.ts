import { formatFeedback, type FeedbackItem } from '../feedback/file';
import type { Analysis } from './analysis';
import { recallBase, rememberBase } from './bases';
import type { Site } from './site';

/** The open comments, by page and line. One whose line is gone is about its page, and quotes that line. */
export function feedbackOf(analyses: Iterable<Analysis>): { text: string; comments: number } {
  const items = [...analyses].flatMap(({ summary, comments }) =>
    comments
      .filter(({ resolved }) => !resolved)
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .map(({ line, text, outdated, quote }): FeedbackItem => {
        const note = outdated ? ` (outdated: it was about "${quote?.trim()}")` : '';
        return { path: summary.targetPath, line, text: text + note };
      }),
  );
  return { text: formatFeedback(items), comments: items.length };
}

/** Writes `feedback.md` in the target, and gives its path. A file or a page of that name that is not an export stays. */
export function saveFeedback(site: Site, text: string): string {
  for (let copy = 1; ; copy++) {
    const path = copy === 1 ? 'feedback.md' : `feedback-${copy}.md`;
    const hash = site.target.hash(path);
    const isFree = hash === undefined || (recallBase(hash) !== undefined && !site.writtenHashes.has(path));
    if (!isFree || site.isPlaceOfAPage(path)) continue;
    rememberBase(text);
    site.target.write(path, text, true);
    return path;
  }
}

import { formatFeedback, writeOutdated, writeResolved, type FeedbackItem } from '../feedback/file';
import type { CommentView } from '../model/views';
import type { Site } from '../run/site';
import { recallBase, rememberBase } from '../state/bases';

export const feedbackText = ({ text, outdated, quote = '' }: CommentView): string =>
  outdated ? writeOutdated(text, quote) : text;

/** The open comments, by page and line. */
export function feedbackOf(
  pages: Iterable<{ path: string; comments: CommentView[] }>,
  { withResolved = false } = {},
): {
  text: string;
  comments: number;
} {
  const items = [...pages].flatMap(({ path, comments }) =>
    comments
      .filter(({ resolved }) => withResolved || !resolved)
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .map((comment): FeedbackItem => ({
        path,
        line: comment.line,
        text: writeResolved(feedbackText(comment), comment.resolved),
      })),
  );
  return { text: formatFeedback(items), comments: items.length };
}

/** Whether a file of the target is one that `saveFeedback` wrote. */
export const isExport = (path: string, hash: () => string): boolean =>
  /^feedback(-\d+)?\.md$/.test(path) && recallBase(hash()) !== undefined;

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

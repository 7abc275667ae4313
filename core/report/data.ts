// What a report says. Every text of a page or a person is masked here.
import { ifReadable } from '../model/errors';
import type { Finding } from '../model/finding';
import type { CommentView, PageSummary } from '../model/views';
import type { Analysis } from '../run/analysis';
import { maskOf } from '../run/secrets';
import type { Site } from '../run/site';
import { findingsOf } from '../run/status';

export interface ReportData {
  siteName: string;
  /** Absent for a folder that is checked in place, which has no proofs and no ticks. */
  migration?: { from: string; to: string };
  /** Pages, snippets and site files. */
  files: PageSummary[];
  /** Files with an error that belongs to no page. */
  siteErrors: string[];
  findings: Finding[];
  comments: { path: string; open: CommentView[] }[];
  resolvedComments: number;
}

function openComments(site: Site, { summary, comments }: Analysis): CommentView[] {
  const open = comments.filter(({ resolved }) => !resolved).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (open.length === 0) return [];
  const source = summary.kind === 'config' ? '' : ifReadable(() => site.from.readText(summary.sourcePath));
  const mask = maskOf([source, ...open.flatMap(({ text, quote }) => [text, quote])].join('\n'));
  return open.map((comment) => ({
    ...comment,
    text: mask.apply(comment.text),
    quote: comment.quote && mask.apply(comment.quote),
  }));
}

export function reportData(site: Site, analyses: readonly Analysis[], aboutSite: readonly Finding[]): ReportData {
  const { siteName, sourceName, targetName } = site.proposer;
  const files = analyses.map(({ summary }) => summary);
  const mask = maskOf([siteName, ...aboutSite.map(({ message }) => message)].join('\n'));
  return {
    siteName: mask.apply(siteName),
    migration: site.task.movesPages ? { from: sourceName, to: targetName } : undefined,
    files,
    siteErrors: [...new Set(aboutSite.filter(({ severity }) => severity === 'error').map(({ file }) => file))],
    findings: [
      ...aboutSite.map((finding) => ({ ...finding, message: mask.apply(finding.message) })),
      ...findingsOf(new Map(analyses.map((analysis) => [analysis.summary.id, analysis]))),
    ],
    comments: analyses
      .map((analysis) => ({ path: analysis.summary.targetPath, open: openComments(site, analysis) }))
      .filter(({ open }) => open.length > 0),
    resolvedComments: analyses.flatMap(({ comments }) => comments).filter(({ resolved }) => resolved).length,
  };
}

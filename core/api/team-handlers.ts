import { join } from 'node:path';
import { UserError } from '../model/errors';
import type { TeamResults } from '../model/views/team';
import { renderReport, saveReport } from '../report';
import { conflictedFiles, resolveMerge } from '../run/git-merge';
import { markSeen } from '../run/last-look';
import { feedbackOf, saveFeedback } from '../workspace/feedback';
import { sinceLastLook } from '../workspace/since';
import type { Workspace } from '../workspace/workspace';
import type { Handlers } from './session';

export function teamHandlers(workspace: Workspace): Handlers<keyof TeamResults> {
  const absolute = (path: string): string => join(workspace.site.target.root, path);
  return {
    sinceLastLook: async ({ page: id }) => {
      const [page] = await workspace.page(id);
      return { ...(await sinceLastLook(workspace.site, page)), sourceHash: page.proposal.sourceHash };
    },
    markSeen: async ({ page: id, sourceHash }) => {
      await workspace.act([id], 'Mark as seen', (page) => {
        if (page.proposal.sourceHash !== sourceHash) throw new UserError(`${id} has changed again. Look at it first.`);
        return markSeen(page);
      });
      return null;
    },
    mergeConflicts: () => conflictedFiles(workspace.site),
    resolveMerge: async () => {
      let files: string[] = [];
      await workspace.changeSettings(async (site) => (files = await resolveMerge(site)));
      return files;
    },
    exportReport: async () => {
      const analyses = await workspace.allAnalyses();
      const html = renderReport(workspace.site, analyses, workspace.findings);
      return { path: absolute(saveReport(workspace.site, html)) };
    },
    exportAllFeedback: async () => {
      const analyses = await workspace.allAnalyses();
      const pages = analyses.map(({ summary, comments }) => ({ path: summary.targetPath, comments }));
      const { text, comments } = feedbackOf(pages, { withResolved: true });
      return { comments, path: absolute(saveFeedback(workspace.site, text)) };
    },
  };
}

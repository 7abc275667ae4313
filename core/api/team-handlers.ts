import { join } from 'node:path';
import type { z } from 'zod';
import { UserError } from '../model/errors';
import { renderReport, saveReport } from '../report';
import { feedbackOf, saveFeedback } from '../review/feedback';
import { conflictedFiles, resolveMerge } from '../review/git-merge';
import { markSeen } from '../review/last-look';
import { sinceLastLook } from '../review/since';
import type { Workspace } from '../review/workspace';
import type { teamParams } from './team-params';
import type { TeamResults } from './team-views';

type TeamHandlers = {
  [Name in keyof TeamResults]: (
    params: z.output<(typeof teamParams)[Name]>,
  ) => TeamResults[Name] | Promise<TeamResults[Name]>;
};

export function teamHandlers(workspace: Workspace): TeamHandlers {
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

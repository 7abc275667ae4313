// The methods of the contract that need an open site.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { z } from 'zod';
import { Folder } from '../files/folder';
import { toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import { fingerprint } from '../model/hash';
import * as actions from '../review/actions';
import { decideAllFixes, decideFix, editFix, type FixAction } from '../review/fix-actions';
import { isFixId } from '../review/fixes';
import type { Page } from '../review/page';
import { unknownComponentsOf } from '../run/status';
import { saveComponentMapping } from '../settings/file';
import { feedbackOf, saveFeedback } from '../workspace/feedback';
import type { Reviewed, Workspace } from '../workspace/workspace';
import { bulkHandlers } from './bulk-handlers';
import type { ComponentsView, KeyStore, Method, PageDetail, Results } from './contract';
import { pageDetail, proposalIdOf } from './detail';
import { modelHandlers } from './model-handlers';
import type { paramSchemas } from './params';
import { Previews } from './previews';
import { queueHandlers } from './queue-handlers';
import { ruleHandlers } from './rule-handlers';
import { teamHandlers } from './team-handlers';

export type Handlers<M extends Method> = {
  [Name in M]: (params: z.output<(typeof paramSchemas)[Name]>) => Results[Name] | Promise<Results[Name]>;
};

export type LobbyMethod =
  | 'inspectFolder'
  | 'listFolders'
  | 'tasks'
  | 'recentFolders'
  | 'forgetRecentFolder'
  | 'open'
  | 'openSample'
  | 'cancel'
  | 'closeWorkspace'
  | 'workspace'
  | 'checkHelp'
  | 'modelSettings'
  | 'saveModelSettings';

export type SessionHandlers = Handlers<Exclude<Method, LobbyMethod>>;

const { VERBS } = actions;

const inOrder =
  (...steps: FixAction[]): FixAction =>
  (page, offersFor) =>
    steps.reduce((next, step) => step(next, offersFor), page);

export function sessionHandlers(workspace: Workspace, keyStore?: KeyStore): SessionHandlers {
  const previews = new Previews(workspace);
  const revisions = new Map<string, { output: string; revision: number }>();
  const revisionOf = ({ id, laidOut }: Page): number => {
    const output = fingerprint(toEditorText(laidOut.output));
    const known = revisions.get(id) ?? { output, revision: 1 };
    const revision = known.revision + Number(known.output !== output);
    revisions.set(id, { output, revision });
    return revision;
  };
  const detail = (reviewed: Reviewed): PageDetail => pageDetail(workspace.site, reviewed, revisionOf(reviewed[0]));
  const act = async (id: string, label: string, action: FixAction, typing = false): Promise<PageDetail> => {
    const [reviewed] = await workspace.act([id], label, action, { typing });
    return detail(reviewed as Reviewed);
  };
  const travel = async (direction: 'undo' | 'redo'): Promise<PageDetail | null> => {
    const [reviewed] = await workspace.travel(direction);
    return reviewed ? detail(reviewed) : null;
  };
  const components = async (): Promise<ComponentsView> => ({
    unknown: unknownComponentsOf(await workspace.allAnalyses()),
    mapped: workspace.site.settings.components ?? {},
  });

  return {
    ...ruleHandlers(workspace),
    ...bulkHandlers(workspace),
    ...queueHandlers(workspace),
    ...teamHandlers(workspace),
    ...modelHandlers(workspace, keyStore),

    page: async ({ page }) => detail(await workspace.page(page)),
    preview: ({ page }) => previews.of(page),
    previewImage: ({ id }) => previews.images.dataUrl(id),
    decide: ({ page, changeIds, state }) => {
      const fixes = changeIds.filter(isFixId).map((id) => decideFix(id, state));
      const others = changeIds.filter((id) => !isFixId(id));
      const what = changeIds.length > 1 ? `${changeIds.length} changes` : fixes.length > 0 ? 'fix' : 'change';
      return act(page, `${VERBS[state]} ${what}`, inOrder(...fixes, actions.decide(others, state)));
    },
    decidePage: ({ page, state, seen }) => {
      const refuseUnseen: actions.Action = (now) => {
        if (seen === undefined || seen === proposalIdOf(now)) return now;
        throw new UserError(`${page} has changed since it was shown, so nothing was decided. Look at it again.`);
      };
      const fixes = workspace.site.task.reviewsFixes ? [decideAllFixes(state)] : [];
      const shown = workspace.overview.analyses.get(page)?.changes ?? [];
      const pending = shown.flatMap((change) => (change.state === 'pending' && change.heldBack ? change.id : []));
      return act(page, `${VERBS[state]} page`, inOrder(refuseUnseen, ...fixes, actions.decidePage(state, pending)));
    },
    editChange: ({ page, changeId, texts }) =>
      isFixId(changeId)
        ? act(page, 'Edit fix', editFix(changeId, texts))
        : act(page, 'Edit change', actions.editChange(changeId, texts)),
    typeInOutput: async ({ page: id, revision, edits }) => {
      let applied = false;
      const type: actions.Action = (page) => {
        applied = revisionOf(page) === revision;
        return applied ? actions.editOutput(edits)(page) : page;
      };
      const page = await act(id, 'Typing', type, true);
      return { applied, page };
    },
    dismissAlerts: async ({ page, alertIds, dismissed }) => {
      const [, { alerts }] = await workspace.page(page);
      if (!alertIds.every((wanted) => alerts.some(({ id, symbol }) => id === wanted && symbol !== '')))
        throw new UserError(`${page} has no such alert to dismiss.`);
      const { dismissal } = await import('../drift');
      await workspace.changeSettings(({ target }) => {
        const { path, text } = dismissal(new Folder(target.root), page, alertIds, !dismissed);
        target.write(path, text, true);
      });
      return detail(await workspace.page(page));
    },
    undo: () => travel('undo'),
    redo: () => travel('redo'),

    addComment: ({ page, line, text }) =>
      act(page, 'Add comment', actions.addComment(randomUUID().slice(0, 8), text, line)),
    editComment: ({ page, commentId, text }) => act(page, 'Edit comment', actions.changeComment(commentId, { text })),
    resolveComment: ({ page, commentId, resolved }) =>
      act(
        page,
        `${resolved ? 'Resolve' : 'Reopen'} comment`,
        actions.changeComment(commentId, { resolved: resolved || undefined }),
      ),
    deleteComment: ({ page, commentId }) => act(page, 'Delete comment', actions.changeComment(commentId)),
    setChecked: async ({ page, checked }) => detail(await workspace.setChecked(page, checked)),
    exportFeedback: async () => {
      const analyses = await workspace.allAnalyses();
      const feedback = feedbackOf(analyses.map(({ summary, comments }) => ({ path: summary.targetPath, comments })));
      const { target } = workspace.site;
      return { ...feedback, path: join(target.root, saveFeedback(workspace.site, feedback.text)) };
    },
    importFeedback: ({ text }) => workspace.importFeedback(text),

    components,
    mapComponent: async ({ name, mapping }) => {
      await workspace.changeSettings(({ target }) => saveComponentMapping(new Folder(target.root), name, mapping));
      return components();
    },
    chooseTarget: async ({ page, targetPath }) => detail(await workspace.chooseTarget(page, targetPath)),
    resolveConflict: ({ page, conflictId, keep }) =>
      act(page, 'Resolve conflict', actions.resolveConflict(conflictId, keep)),

    write: ({ pages, force }) => workspace.write(pages, force),
    commitPlan: () => workspace.planCommit(),
    commit: (request) => workspace.commit(request),
  };
}

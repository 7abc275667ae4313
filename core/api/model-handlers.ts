// Asking the model about one alert or one comment. It reads the output, and its edits are stored as suggestions.
import { CancelledError } from '../base/pace';
import { Folder, repositoryRoot } from '../files/folder';
import type { EditResult, EditTask, PlannedRequest } from '../llm/types';
import { isOpen } from '../model/alert';
import { UserError } from '../model/errors';
import { inOutput } from '../run/merge-findings';
import { storeSuggestion } from '../state/suggestions';
import type { Reviewed, Workspace } from '../workspace/workspace';
import type { KeyStore, Params } from './contract';
import { usersModel } from './model-settings';
import type { Handlers } from './session';

type Question = Params<'askModel'>;

async function taskFor([page, { alerts, comments }]: Reviewed, { about, id }: Question): Promise<EditTask> {
  const { laidOut, targetPath: path } = page;
  const text = laidOut.output;
  const comment = about === 'comment' ? comments.find((other) => other.id === id) : undefined;
  if (comment) return { kind: 'comment', path, text, line: comment.line, reasons: [comment.text] };
  const alert = about === 'alert' ? alerts.find((other) => other.id === id) : undefined;
  if (!alert) throw new UserError(`That ${about} is no longer on ${page.id}.`);
  const { staleTask } = await import('../llm/stale');
  const section = alerts.filter(
    (other) => other === alert || (isOpen(other) && other.range.start === alert.range.start),
  );
  return { ...staleTask({ file: path, text }, section), range: inOutput(alert.range, laidOut) };
}

export function modelHandlers(workspace: Workspace, keyStore?: KeyStore): Handlers<'askModel' | 'modelRequests'> {
  async function ask(question: Question, dryRun: boolean): Promise<EditResult & { planned: PlannedRequest[] }> {
    const signal = workspace.signalOf('model');
    const [{ proposeEdits }, { scanFolder }] = await Promise.all([import('../llm'), import('../code')]);
    const model = await usersModel(keyStore, { dryRun, signal });
    const task = await taskFor(await workspace.page(question.page), question);
    // Docs in a subfolder tell of the code in the rest of their repository.
    const { root } = workspace.site.from;
    const folder = new Folder(repositoryRoot(root) ?? root);
    const repo = { folder, scan: await scanFolder(folder, { signal }), checker: workspace.checker };
    const result = await proposeEdits(model, repo, [task]).finally(() => {
      if (signal.aborted) throw new CancelledError();
    });
    return { ...result, planned: model.planned };
  }

  return {
    askModel: async (question) => {
      const { edits, findings } = await ask(question, false);
      await workspace.changeSettings(({ target }) => {
        for (const { path, find, replace, reason, model, verdict } of edits)
          if (verdict !== 'MISMATCH')
            storeSuggestion(target.root, { path, find, replace, reason, author: model, verdict });
      });
      return { edits: edits.length, notes: findings.map(({ message }) => message) };
    },
    modelRequests: async (question) => {
      const { planned } = await ask(question, true);
      return planned.map(({ url, tokens, body: { model, messages } }) => ({ url, tokens, model, messages }));
    },
  };
}

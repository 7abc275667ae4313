import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { CancelledError } from '../base/pace';
import { UserError } from '../model/errors';
import { siteOptions, unpackIfZip, type RunRequest } from '../run/open';
import { infoOf, loadTask, TASK_INFOS } from '../tasks/registry';
import { Workspace } from '../workspace/workspace';
import type { Api, ApiEvent, ApiOptions, Method, WorkspaceView } from './contract';
import { expandHome, inspectFolder, listFolders, recentFolders, sampleCopy, updateRecent } from './folders';
import { checkHelp } from './help';
import { modelSettingsHandlers, usersModel } from './model-settings';
import { paramSchemas } from './params';
import { sessionHandlers, type Handlers, type LobbyMethod, type SessionHandlers } from './session';

const PROGRESS_STEPS = 100;

function viewOf({ site, overview, history, findings }: Workspace): WorkspaceView {
  const { siteName, sourceName, targetName, needsTrust } = site.proposer;
  const names = { siteName, sourceName, targetName, needsTrust };
  return {
    from: site.zip?.path ?? site.from.root,
    to: site.target.root,
    task: site.task.name,
    generate: site.task.generate,
    ...names,
    findings,
    pages: overview.summaries,
    history: history.view,
  };
}

/** Core behind the contract, for any transport. It holds at most one open site. */
export function createApi({ emit, sampleDir, keyStore }: ApiOptions): Api {
  let session: { workspace: Workspace; handlers: SessionHandlers } | undefined;
  let opening: AbortController | undefined;

  async function close(): Promise<void> {
    const closing = session;
    session = undefined;
    opening?.abort();
    await closing?.workspace.close();
  }

  async function open(request: RunRequest, withModel = false): Promise<WorkspaceView> {
    opening?.abort();
    const { signal } = (opening = new AbortController());
    const message = infoOf(request.task).opening;
    const progress = (finished: boolean, done = 0, total = 0): void =>
      emit({ name: 'progress', payload: { task: 'open', message, done, total, finished } });
    const onProgress = (done: number, total: number): void => {
      if (!signal.aborted && done % Math.ceil(total / PROGRESS_STEPS) === 0) progress(false, done, total);
    };
    const letCancelThrough = async (): Promise<void> => {
      // A transport reads its input between two turns of the event loop.
      await setImmediate();
      await setImmediate();
      if (signal.aborted) throw new CancelledError();
    };
    progress(false);
    try {
      await letCancelThrough();
      const zip = await unpackIfZip(request.from, signal).finally(letCancelThrough);
      const model = withModel ? await usersModel(keyStore, { signal }) : undefined;
      const task = await loadTask(request, zip, { signal, onProgress, model }).finally(letCancelThrough);
      const emitWhileOpen = (event: ApiEvent): void => void (session?.workspace === workspace && emit(event));
      const workspace: Workspace = new Workspace(siteOptions(task, request, zip), emitWhileOpen);
      await letCancelThrough();
      const previous = session;
      session = { workspace, handlers: sessionHandlers(workspace, keyStore) };
      await previous?.workspace.close();
      const view = viewOf(workspace);
      updateRecent(view.from, {
        from: view.from,
        to: view.to,
        target: view.targetName,
        siteName: view.siteName,
        task: view.task,
        generate: view.generate,
      });
      workspace.start();
      return view;
    } finally {
      progress(true);
    }
  }

  const lobby: Handlers<LobbyMethod> = {
    ...modelSettingsHandlers(keyStore),
    checkHelp: ({ rule }) => checkHelp(rule),
    inspectFolder: ({ path }) => inspectFolder(path),
    listFolders: ({ path }) => listFolders(path),
    tasks: () => TASK_INFOS,
    recentFolders,
    forgetRecentFolder: ({ from }) => {
      updateRecent(from);
      return recentFolders();
    },
    open: ({ from, to, withModel, ...rest }) =>
      open({ ...rest, from: expandHome(from), to: to && expandHome(to) }, withModel),
    openSample: () => open({ from: sampleCopy(sampleDir) }),
    cancel: ({ run } = {}) => {
      if (run === undefined || run === 'open') opening?.abort();
      session?.workspace.cancel(run);
      return null;
    },
    closeWorkspace: () => close().then(() => null),
    workspace: () => (session ? viewOf(session.workspace) : null),
  };

  async function call(method: string, params?: unknown): Promise<unknown> {
    if (!Object.hasOwn(paramSchemas, method)) throw new UserError(`There is no method called ${method}.`);
    const parsed = paramSchemas[method as Method].safeParse(params ?? {});
    if (!parsed.success) throw new UserError(`${method} was given bad parameters.\n${z.prettifyError(parsed.error)}`);
    const handlers: Partial<Record<string, (params: never) => unknown>> = { ...lobby, ...session?.handlers };
    const handler = handlers[method];
    if (!handler) throw new UserError('No folder is open. Open one first.');
    return handler(parsed.data as never);
  }

  return { call, close };
}

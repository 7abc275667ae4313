// Opening and closing a site, which fills and empties the stores.
import type { Events, Params, WorkspaceView } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import type { TaskInfo } from '../../core/model/task';
import { call, wasCancelled } from '../client/client';
import { loadComponents } from '../components/store';
import { closeDialog } from '../dialogs/store';
import { attempt, clearPage, selectPage } from '../page/store';
import { listedPages, rankPages, setPages, updatePages, usePages } from '../pages/store';
import { startQueue } from '../queue/actions';
import { resetSiteStores, useHistory, useWorkspace, type Site } from '../workspace/store';
import { findTask, loadTasks } from '../workspace/tasks';
import { forgetLastSite, requestFor, restorePlace } from './place';

/** Events can overtake the answer that lists their pages. */
let early: Events['pagesChanged'][] = [];

/** True while the page on screen is only the app's own first guess. */
let untouched = false;

export function noteActivity(): void {
  untouched = false;
}

/** Risks are known once the site is read. A reviewer who has already begun stays on their page. */
export function finishReading(): void {
  if (untouched) startQueue();
  else rankPages();
  untouched = false;
  void loadComponents();
}

export function receivePages(change: Events['pagesChanged']): void {
  const { opening, site } = useWorkspace.getState();
  if (opening) early.push(change);
  else if (site) applyPages(change);
}

function applyPages(change: Events['pagesChanged']): void {
  updatePages(change);
  const { selectedId, pages } = usePages.getState();
  if (selectedId !== undefined && pages.some(({ id }) => id === selectedId)) return;
  clearPage();
  if (pages[0]) void selectPage(pages[0].id);
}

function enter({ pages, history, ...view }: WorkspaceView, tasks: readonly TaskInfo[]): void {
  const taskInfo = findTask(tasks, view.task);
  if (!taskInfo) throw new Error(`There is no task called ${view.task}.`);
  const site = { ...view, taskInfo };
  if (!useWorkspace.getState().site) restorePlace(site);
  setPages(pages);
  for (const change of early) updatePages(change);
  rankPages();
  useHistory.setState(history, true);
  useWorkspace.setState({ site });
  const { selectedId, pages: listed } = usePages.getState();
  const page = listed.find(({ id }) => id === selectedId) ?? listedPages(usePages.getState())[0] ?? listed[0];
  untouched = page?.id !== selectedId;
  if (page?.id !== selectedId) clearPage();
  if (page) void selectPage(page.id);
  void loadComponents();
}

function leave(): void {
  // First, so that what follows is not remembered as the reviewer's place.
  useWorkspace.setState({ site: undefined });
  forgetLastSite();
  closeDialog();
  clearPage();
  resetSiteStores();
  useWorkspace.setState({ progress: undefined, trusted: false, trustOfferDismissed: false, view: 'pages' });
}

/** Shows what `load` opens, and says whether there was anything. */
async function opening(load: () => Promise<WorkspaceView | null>): Promise<boolean> {
  early = [];
  useWorkspace.setState({ opening: true, openError: undefined });
  try {
    const [view, tasks] = await Promise.all([load(), loadTasks()]);
    if (view) enter(view, tasks);
    return view !== null;
  } catch (error) {
    leave();
    if (!wasCancelled(error)) useWorkspace.setState({ openError: messageOf(error) });
    return false;
  } finally {
    useWorkspace.setState({ opening: false });
  }
}

export function openWorkspace(params: Params<'open'>): Promise<boolean> {
  return opening(() => call('open', params));
}

export function openSample(): Promise<boolean> {
  return opening(() => call('openSample'));
}

/** Picks up what core has open, or opens the site on screen again if core has lost it. */
export function resumeWorkspace(): Promise<boolean> {
  const { site, trusted } = useWorkspace.getState();
  return opening(async () => (await call('workspace')) ?? (site ? reopen(site, trusted) : null));
}

function reopen(site: Site, trust: boolean): Promise<WorkspaceView> {
  return call('open', { ...requestFor(site), trust });
}

export function trustFolder(): void {
  const { site } = useWorkspace.getState();
  if (!site) return;
  void attempt(async () => useWorkspace.setState({ trusted: await opening(() => reopen(site, true)) }));
}

/** False when there is typing that could not be saved. */
export function closeWorkspace(): Promise<boolean> {
  if (!useWorkspace.getState().site) return Promise.resolve(true);
  return attempt(async () => {
    await call('closeWorkspace');
    leave();
  });
}

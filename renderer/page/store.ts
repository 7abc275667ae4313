// The page on screen. Calls that read or change it go through one queue, and each first delivers any typing,
// so that core sees what the reviewer did in the order that they did it.
import { create } from 'zustand';
import type { ChangeView, PageDetail } from '../../core/api/contract';
import type { Edit } from '../../core/model/change';
import { messageOf } from '../../core/model/errors';
import { call } from '../client/client';
import { updatePages, usePages } from '../pages/store';
import { toastError } from '../toasts/store';
import { Draft } from './draft';

export type PanelTab = 'alerts' | 'changes' | 'findings' | 'comments' | 'proofs' | 'conflicts';

export type PageMode = 'diff' | 'preview';

interface PageState {
  detail?: PageDetail;
  /** What the editor shows: the output, with typing that core has yet to confirm. */
  text: string;
  /** Why the selected page could not be read. */
  loadError?: string;
  /** Why typing could not be saved. */
  saveError?: string;
  typing: boolean;
  queued: number;
  tab: PanelTab;
  mode: PageMode;
  changeId?: string;
  /** Of the findings, worst first: the one last stepped to. */
  findingIndex?: number;
}

const TYPING_PAUSE_MS = 200;

export const usePage = create<PageState>(() => ({ text: '', typing: false, queued: 0, tab: 'changes', mode: 'diff' }));

let draft = new Draft('');
let queue: Promise<unknown> = Promise.resolve();
let pause: ReturnType<typeof setTimeout> | undefined;

/** Keeps the objects of the changes that are as before, so that their rows are not rendered again. */
function sharingChanges(detail: PageDetail, shown: PageDetail): PageDetail {
  const changes = detail.changes.map((change, index) => {
    const before = shown.changes[index];
    return before?.id === change.id && JSON.stringify(before) === JSON.stringify(change) ? before : change;
  });
  return { ...detail, changes };
}

function publish(detail: PageDetail, also?: Partial<PageState>): void {
  const shown = usePage.getState().detail;
  usePage.setState({
    ...also,
    detail: shown ? sharingChanges(detail, shown) : detail,
    text: draft.text,
    typing: draft.dirty,
  });
  updatePages({ pages: [detail.summary], removed: [] });
}

async function deliverTyping(): Promise<void> {
  try {
    while (draft.dirty) {
      const { detail } = usePage.getState();
      const edits = draft.send();
      if (!detail || edits.length === 0) break;
      const { applied, page } = await call('typeInOutput', {
        page: detail.summary.id,
        revision: detail.revision,
        edits,
      });
      if (!applied && page.revision === detail.revision) throw new Error('This page cannot be edited.');
      draft.receive(page.output, applied);
      publish(page);
    }
    usePage.setState({ saveError: undefined, typing: false });
  } catch (error) {
    usePage.setState({ saveError: messageOf(error) });
    throw error;
  }
}

/** Runs `work` once earlier calls have ended and core has all the typing. */
export function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const count = (step: number): void => usePage.setState(({ queued }) => ({ queued: queued + step }));
  count(1);
  const result = queue
    .then(deliverTyping)
    .then(work)
    .finally(() => count(-1));
  queue = result.catch(() => undefined);
  return result;
}

/** Like `inTurn`, but shows a failure, and says whether the work was done. */
export async function attempt(work: () => Promise<unknown>): Promise<boolean> {
  try {
    await inTurn(work);
    return true;
  } catch (error) {
    // Unsaved typing has a banner of its own, and holds the reviewer on its page.
    const { saveError, detail } = usePage.getState();
    if (saveError) usePages.setState({ selectedId: detail?.summary.id });
    else toastError(error);
    return false;
  }
}

/** Puts core's answer on screen. Call it in turn. */
export async function show(detail: PageDetail): Promise<void> {
  const { detail: shown, tab } = usePage.getState();
  if (shown?.summary.id === detail.summary.id) {
    draft.receive(detail.output);
    return publish(detail, { loadError: undefined });
  }
  await deliverTyping();
  draft = new Draft(detail.output);
  // In one step, so that nothing is drawn for the old page with the new page's selection.
  publish(detail, {
    loadError: undefined,
    changeId: firstToDecide(detail)?.id,
    findingIndex: undefined,
    tab: openingTab(detail, tab),
  });
}

/** The changes that keep a page undecided. A migration's open fixes do not, and a check has only fixes. */
export function waitingChanges({ changes, summary }: PageDetail): ChangeView[] {
  const pending = changes.filter(({ decidable, state }) => decidable && state === 'pending');
  return pending.length > summary.counts.pending ? pending.filter(({ stage }) => stage !== 'fix') : pending;
}

function firstToDecide(detail: PageDetail): ChangeView | undefined {
  const pending = waitingChanges(detail);
  return pending.find(({ risk }) => risk === 'review') ?? pending[0];
}

function openingTab(detail: PageDetail, tab: PanelTab): PanelTab {
  if (detail.conflicts.length > 0) return 'conflicts';
  if (detail.alerts.length > 0 && tab === 'changes') return 'alerts';
  return detail.summary.state === 'failed' ? 'findings' : tab;
}

/** Changes a page, by default the one on screen. The answer is shown unless the reviewer has moved on. */
export async function changePage(
  send: (page: string) => Promise<PageDetail>,
  page = usePage.getState().detail?.summary.id,
): Promise<boolean> {
  if (page === undefined) return false;
  return attempt(async () => {
    const detail = await send(page);
    if (page === usePage.getState().detail?.summary.id) await show(detail);
    else updatePages({ pages: [detail.summary], removed: [] });
  });
}

export function selectPage(page: string): Promise<boolean> {
  usePages.setState({ selectedId: page });
  return attempt(async () => {
    // Holding an arrow key passes pages faster than they load.
    if (usePages.getState().selectedId !== page) return;
    try {
      await show(await call('page', { page }));
    } catch (error) {
      if (draft.dirty) throw error;
      usePage.setState({ detail: undefined, loadError: messageOf(error) });
    }
  });
}

/** Like `selectPage`, for work that already has its turn. */
export async function turnToPage(page: string): Promise<void> {
  usePages.setState({ selectedId: page });
  await show(await call('page', { page }));
}

export function reloadPage(): void {
  const { selectedId } = usePages.getState();
  if (selectedId !== undefined) void selectPage(selectedId);
}

export function typeInOutput(edits: readonly Edit[]): void {
  draft.type(edits);
  usePage.setState({ text: draft.text, typing: true });
  clearTimeout(pause);
  pause = setTimeout(() => void saveTyping(), TYPING_PAUSE_MS);
}

export function saveTyping(): Promise<boolean> {
  return attempt(() => Promise.resolve());
}

export function discardTyping(): void {
  draft = new Draft(usePage.getState().detail?.output ?? '');
  usePage.setState({ text: draft.text, typing: false, saveError: undefined });
  reloadPage();
}

export function clearPage(): void {
  draft = new Draft('');
  usePage.setState(({ queued, mode }) => ({ ...usePage.getInitialState(), queued, mode }), true);
}

export function showTab(tab: PanelTab): void {
  usePage.setState({ tab });
}

export function showMode(mode: PageMode): void {
  usePage.setState({ mode });
}

export async function setChecked(checked: boolean): Promise<void> {
  // The box answers the click at once. If core refuses, the reload puts it back.
  usePage.setState(({ detail }) => ({ detail: detail && { ...detail, summary: { ...detail.summary, checked } } }));
  if (!(await changePage((page) => call('setChecked', { page, checked })))) reloadPage();
}

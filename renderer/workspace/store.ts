import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { HistoryView, Progress, WorkspaceView } from '../../core/api/contract';
import type { TaskInfo } from '../../core/model/task';
import type { RunName } from '../../core/model/views';
import { call } from '../client/client';
import { toastError } from '../toasts/store';

export type Site = Omit<WorkspaceView, 'pages' | 'history'> & { taskInfo: TaskInfo };
export type View = 'pages' | 'rules' | 'overview' | 'components' | 'site';

interface WorkspaceState {
  site?: Site;
  /** True until the first look at what to show has ended. */
  starting: boolean;
  opening: boolean;
  openError?: string;
  trusted: boolean;
  trustOfferDismissed: boolean;
  disconnected: boolean;
  progress?: Progress;
  view: View;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  starting: true,
  opening: false,
  trusted: false,
  trustOfferDismissed: false,
  disconnected: false,
  view: 'pages',
}));

export function cancelWork(run: RunName): void {
  call('cancel', { run }).catch(toastError);
}

const resets: (() => void)[] = [];

/** A store of something that belongs to the open site, and goes when that is closed. */
export function createSiteStore<State>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create(() => initial);
  resets.push(() => store.setState(initial, true));
  return store;
}

export function resetSiteStores(): void {
  for (const reset of resets) reset();
}

export const useHistory = createSiteStore<HistoryView>({});

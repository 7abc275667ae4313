import { create } from 'zustand';
import type { Result } from '../../core/api/contract';
import { call } from '../client/client';
import { attempt, changePage, usePage } from '../page/store';

/** What is new in the page that was last asked about. */
export const useSince = create<{ page?: string; view?: Result<'sinceLastLook'> }>(() => ({}));

export function loadSince(page: string): void {
  void attempt(async () => useSince.setState({ page, view: await call('sinceLastLook', { page }) }));
}

/** Marks only what is on screen. */
export function markSeen(): void {
  const { page, view } = useSince.getState();
  if (page === undefined || !view || page !== usePage.getState().detail?.summary.id) return;
  void changePage(async () => {
    await call('markSeen', { page, sourceHash: view.sourceHash });
    return call('page', { page });
  });
}

// Deciding and moving on. Each step reads the screen only when its turn comes, so quick keys decide one thing each.
import { call } from '../client/client';
import { attempt, show, turnToPage, usePage, waitingChanges } from '../page/store';
import { nextUndecided, usePages } from '../pages/store';
import { toast } from '../toasts/store';
import { isEditable, selectChange, selectedChange } from './actions';

async function leavePage(): Promise<void> {
  const next = nextUndecided(usePages.getState());
  if (next) await turnToPage(next.id);
  else toast('good', 'No other page in this list waits for a decision.');
}

async function acceptAndLeave(): Promise<void> {
  const { detail } = usePage.getState();
  if (!detail) return;
  if (isEditable(detail))
    await show(await call('decidePage', { page: detail.summary.id, state: 'accepted', seen: detail.proposalId }));
  await leavePage();
}

export function acceptPageAndAdvance(): void {
  void attempt(acceptAndLeave);
}

/** Goes on to the next pending change, or after a page's last, to the next undecided page. */
export function decideAndAdvance(state: 'accepted' | 'rejected'): void {
  void attempt(async () => {
    const { detail } = usePage.getState();
    const change = selectedChange();
    if (!detail) return;
    if (!change?.decidable) {
      const [waiting] = waitingChanges(detail);
      if (waiting) selectChange(waiting);
      else if (state === 'accepted') await acceptAndLeave();
      return;
    }
    // Accepting the proposal would throw the reviewer's own text away.
    const keepsEdit = state === 'accepted' && change.state === 'edited';
    const now = keepsEdit ? detail : await call('decide', { page: detail.summary.id, changeIds: [change.id], state });
    await show(now);
    const at = now.changes.findIndex(({ id }) => id === change.id);
    const waiting = waitingChanges(now);
    const next = waiting.find((other) => now.changes.indexOf(other) > at) ?? waiting[0];
    if (next) selectChange(next);
    else if (now.summary.state === 'decided') await leavePage();
  });
}

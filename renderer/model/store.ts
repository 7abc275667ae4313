import { create } from 'zustand';
import type { Params } from '../../core/api/contract';
import { call, wasCancelled } from '../client/client';
import { openDialog } from '../dialogs/store';
import { reloadPage, saveTyping, showTab, usePage } from '../page/store';
import { toast, toastError } from '../toasts/store';
import { plural } from '../ui/words';

export type Question = Params<'askModel'>;

/** `asking` are the alerts and comments that the model is working on. */
export const useModel = create<{ asking: string[] }>(() => ({ asking: [] }));

export function showModelSettings(): void {
  call('modelSettings').then((view) => openDialog({ name: 'model', view }), toastError);
}

/** A model is slow, so this waits outside the page's queue, and the review goes on meanwhile. */
async function withModel({ id }: Question, work: () => Promise<void>): Promise<void> {
  useModel.setState(({ asking }) => ({ asking: [...asking, id] }));
  try {
    const view = await call('modelSettings');
    if (!view.settings) openDialog({ name: 'model', view });
    else if (await saveTyping()) await work();
  } catch (error) {
    if (!wasCancelled(error)) toastError(error);
  } finally {
    useModel.setState(({ asking }) => ({ asking: asking.filter((other) => other !== id) }));
  }
}

export function askModel(question: Question): void {
  void withModel(question, async () => {
    const { edits, notes } = await call('askModel', question);
    for (const note of notes) toast('bad', note);
    if (edits === 0) return void (notes.length === 0 && toast('neutral', 'The model found nothing to change.'));
    toast('accent', `The model proposed ${plural(edits, 'edit')} for ${question.page}.`);
    if (usePage.getState().detail?.summary.id !== question.page) return;
    showTab('changes');
    reloadPage();
  });
}

export function showRequests(question: Question): void {
  void withModel(question, async () => {
    openDialog({ name: 'modelRequests', question, requests: await call('modelRequests', question) });
  });
}

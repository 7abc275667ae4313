import { call } from '../client/client';
import { attempt } from '../page/store';
import { toast } from '../toasts/store';
import { plural } from '../ui/words';

export function exportReport(): void {
  void attempt(async () => toast('good', `Saved the report as ${(await call('exportReport')).path}`));
}

export function exportFeedback(withResolved: boolean): void {
  void attempt(async () => {
    const { path, comments } = await call(withResolved ? 'exportAllFeedback' : 'exportFeedback');
    toast('good', `Exported ${plural(comments, 'comment')}${withResolved ? ', open and resolved,' : ''} to ${path}`);
  });
}

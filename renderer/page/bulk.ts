import type { BulkResult } from '../../core/api/contract';
import { call } from '../client/client';
import { rankPages } from '../pages/store';
import { toast } from '../toasts/store';
import { plural } from '../ui/words';
import { attempt } from './store';

function announce({ label, changes, pages, leftOut }: BulkResult): void {
  const done = changes + pages > 0 ? `Done on ${plural(pages, 'page')}: ${label}.` : 'No pending change was affected.';
  const left = leftOut.length > 0 ? ` ${plural(leftOut.length, 'page was', 'pages were')} left for you to read.` : '';
  toast(changes + pages > 0 ? 'good' : 'neutral', done + left, 'bulk');
}

/** Runs a bulk action in its turn, and says what it did. `work` gives nothing when there was nothing to ask. */
export function inBulk(work: () => Promise<BulkResult | undefined>): Promise<boolean> {
  return attempt(async () => {
    const result = await work();
    if (!result) return;
    announce(result);
    rankPages();
  });
}

export function acceptSafe(folder?: string): Promise<boolean> {
  return inBulk(() => call('acceptSafe', { folder }));
}

import { call } from '../client/client';
import { folderInHand } from '../generate/actions';
import { changePage } from '../page/store';
import { offerFolder, startReview } from '../welcome/store';
import { useWorkspace } from '../workspace/store';

export async function findDrift(): Promise<void> {
  const from = folderInHand();
  if (from === undefined) return;
  // If it fails, the welcome screen says why, with the folder still at hand.
  if (useWorkspace.getState().site) await offerFolder(from);
  if (!useWorkspace.getState().site) await startReview({ task: 'drift', from });
}

export function dismissAlerts(alertIds: string[], dismissed: boolean): void {
  void changePage((page) => call('dismissAlerts', { page, alertIds, dismissed }));
}

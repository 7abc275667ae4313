import { call } from '../client/client';
import { changePage } from '../page/store';

export function resolveConflict(conflictId: string, keep: 'mine' | 'proposed'): void {
  void changePage((page) => call('resolveConflict', { page, conflictId, keep }));
}

export function chooseTarget(targetPath: string): void {
  void changePage((page) => call('chooseTarget', { page, targetPath }));
}

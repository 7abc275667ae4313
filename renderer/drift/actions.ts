import { call } from '../client/client';
import { changePage } from '../page/store';

export function dismissAlerts(alertIds: string[], dismissed: boolean): void {
  void changePage((page) => call('dismissAlerts', { page, alertIds, dismissed }));
}

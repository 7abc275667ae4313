import type { TaskInfo } from '../../model/task';

export const migrateInfo: TaskInfo = {
  name: 'migrate',
  opening: 'Finding the pages',
  needs: 'site',
  choice: { label: 'Migrate', hint: 'Move the pages to another platform' },
  hasTarget: true,
  hasProofs: true,
  mapsComponents: true,
  decidesFutureChanges: true,
};

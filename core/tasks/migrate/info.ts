import type { TaskInfo } from '../../model/task';

export const migrateInfo: TaskInfo = {
  name: 'migrate',
  opening: 'Finding the pages',
};

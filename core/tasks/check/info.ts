import type { TaskInfo } from '../../model/task';

export const checkInfo: TaskInfo = {
  name: 'check',
  opening: 'Finding the pages',
};

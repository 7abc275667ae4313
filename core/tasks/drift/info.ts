import type { TaskInfo } from '../../model/task';

export const driftInfo: TaskInfo = {
  name: 'drift',
  opening: 'Reading the code',
};

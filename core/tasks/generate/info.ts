import type { TaskInfo } from '../../model/task';

export const generateInfo: TaskInfo = {
  name: 'generate',
  opening: 'Reading the code',
};

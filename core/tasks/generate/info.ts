import type { TaskInfo } from '../../model/task';

export const generateInfo: TaskInfo = {
  name: 'generate',
  opening: 'Reading the code',
  needs: 'code',
  badges: { recent: 'Generate', open: 'Generated' },
};

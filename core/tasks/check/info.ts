import type { TaskInfo } from '../../model/task';

export const checkInfo: TaskInfo = {
  name: 'check',
  opening: 'Finding the pages',
  needs: 'markdown',
  choice: { label: 'Check in place', hint: 'Find faults, and review their fixes' },
  badges: { recent: 'Check', open: 'Checked in place' },
};

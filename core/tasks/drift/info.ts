import type { TaskInfo } from '../../model/task';

export const driftInfo: TaskInfo = {
  name: 'drift',
  opening: 'Reading the code',
  needs: 'nothing',
  badges: { recent: 'Drift', open: 'Drift' },
  alerts: { rule: 'drift', label: 'Drift' },
  empty: {
    title: 'No drift',
    text: 'The docs are up to date with the last commit, apart from anything that was dismissed or rejected.',
    titleWithFindings: 'Some files need a look',
  },
};

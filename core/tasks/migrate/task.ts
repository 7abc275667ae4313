import { openMigration } from '../../migrate/migration';
import { provePage } from '../../migrate/prove';
import { targetChecker } from '../../platforms/checkers';
import { chooseTarget } from '../../platforms/registry';
import type { SiteFiles } from '../../qa/types';
import type { ProofInput, Task } from '../../run/task';
import { STATE_FOLDER } from '../../state/state-store';

export const migrateTask: Task = {
  name: 'migrate',
  stateFolder: STATE_FOLDER,
  movesPages: true,
  reviewsFixes: false,
  openProposer(input) {
    const migration = openMigration(input);
    return Object.assign(migration, {
      prove: (page: ProofInput) => provePage({ migration, ...page }),
      openChecker: (planned: SiteFiles) => targetChecker(planned, input.settings),
    });
  },
  commitSubject: (what, { targetName }) => `Migrate ${what} to ${chooseTarget(targetName).label}`,
};

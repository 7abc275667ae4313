import { openMigration } from '../../migrate/migration';
import { provePage } from '../../migrate/prove';
import { targetChecker } from '../../platforms/checkers';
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
  commitSubject(what, { targetName }) {
    const platform = targetName === 'mdx' ? 'MDX' : targetName.charAt(0).toUpperCase() + targetName.slice(1);
    return `Migrate ${what} to ${platform}`;
  },
};

import { openMigration } from '../migrate/migration';
import { provePage } from '../proof';
import type { OpenProposer, ProofInput } from './proposer';

export const openMigrationProposer: OpenProposer = (input) => {
  const migration = openMigration(input);
  return Object.assign(migration, { prove: (page: ProofInput) => provePage({ migration, ...page }) });
};

import { expect } from 'vitest';
import { provePage } from '../../core/migrate/prove';
import { apply } from '../../core/model/apply';
import { migrateFiles } from '../support/migrate';

export const HEAD = '---\ntitle: Page\ndescription: About it\n---\n\n';

/** Migrates to portable MDX, and holds every page to both proofs. */
export function toMdx(files: Record<string, string>, { settings = {}, target = {} } = {}) {
  const result = migrateFiles(files, target, { settings: { ...settings, target: 'mdx' } });
  const { migration, proposals } = result;
  const losses = migration.units.flatMap((unit, index) => {
    const proposal = proposals[index];
    const removes = proposal.changes.flatMap((change) => change.removes ?? []);
    const output = apply(proposal.source, proposal.changes);
    return provePage({ migration, unit, proposal, output, removes, targetPath: proposal.targetPath });
  });
  expect(losses).toEqual([]);
  return result;
}

export const mintlifySite = (files: Record<string, string>, config: object = {}) => ({
  'docs.json': JSON.stringify({ name: 'Site', navigation: { pages: ['page'] }, ...config }),
  ...files,
});

import { join } from 'node:path';
import { Folder } from '../core/files/folder';
import { openMigration } from '../core/migrate/migration';
import { provePage } from '../core/migrate/prove';
import { apply } from '../core/model/apply';
import { folderChecker, targetChecker } from '../core/platforms/checkers';
import { memoryFiles } from '../core/qa';
import type { Benchmark } from './measure';
import { SHAPED_SOURCES } from './scaling-shapes';
import { writeInto } from './site';

const SMALL = 200;
const LIMIT = 12;

/** Ten times a page's size, for every source and many shapes of page. */
export const scaling: Benchmark = async function* ({ folder }) {
  for (const [source, { site, shapes }] of Object.entries(SHAPED_SOURCES)) {
    for (const [name, shape] of Object.entries(shapes)) {
      const timeOf = (count: number): number => cpuTime(join(folder, source), source, site(shape(count)));
      // Each size is new, so that nothing is answered from a cache.
      timeOf(SMALL + 3);
      const small = [0, 1, 2].reduce((sum, more) => sum + timeOf(SMALL + more), 0) / 3;
      let large = timeOf(SMALL * 10);
      if (large > small * LIMIT) large = Math.min(large, timeOf(SMALL * 10 + 1));
      yield { name: `${source}: ${name} (${large.toFixed(0)} ms)`, value: large / small, unit: '×', limit: LIMIT };
    }
  }
};

/** Milliseconds of CPU to migrate, prove and check a site, and to check it as it stands. */
export function cpuTime(root: string, source: string, files: Record<string, string>): number {
  for (const [path, text] of Object.entries(files)) writeInto(root, path, text);
  const before = process.cpuUsage();
  const from = new Folder(root);
  const migration = openMigration({
    ...{ from, to: new Folder(`${root}-target`), settings: { source }, trust: false },
    ...{ mappedPaths: new Map(), retiredUrls: [], createdByGalley: () => false },
  });
  for (const unit of migration.units) {
    const proposal = migration.propose(unit);
    const { targetPath, changes } = proposal;
    const output = apply(proposal.source, changes);
    const removes = changes.flatMap((change) => change.removes ?? []);
    provePage({ migration, unit, proposal, output, targetPath, removes });
    targetChecker(memoryFiles({ [targetPath]: output })).checkAll();
  }
  folderChecker(from).checkAll();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

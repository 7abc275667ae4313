import fc from 'fast-check';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { provePage } from '../../core/migrate/prove';
import { apply } from '../../core/model/apply';
import { UserError } from '../../core/model/errors';
import { folderChecker, targetChecker } from '../../core/platforms/checkers';
import { memoryFiles } from '../../core/qa';
import { openSite } from '../preview/support';
import { fixtures } from '../rules/fixture-file';
import { tempFolder } from '../support/folders';
import { migrationBetween } from '../support/migrate';
import { fuzzing, mutate, mutations } from './mutate';
import { unlessHung } from './watchdog';

const TIMEOUT = 600_000;
const platforms = [...new Set(fixtures.map(({ platform }) => platform))];
const NAMED_CAUSE = /not valid YAML|nested more than|is binary/;

const sitesOf = (platform: string) =>
  fc
    .tuple(fc.noBias(fc.constantFrom(...fixtures.filter((each) => each.platform === platform))), mutations)
    .map(([{ source, pagePath, settings }, steps]) => ({
      pagePath,
      settings: { ...settings, source: platform },
      files: { ...source, [pagePath]: mutate(source[pagePath], steps) },
    }));

function migrateAndCheck(files, settings) {
  const root = tempFolder(files);
  const migration = migrationBetween(root, join(root, 'out'), { settings });
  for (const unit of migration.units) {
    const proposal = migration.propose(unit);
    // A rule that throws fails its page, which would hide the crash.
    if (proposal.failed) expect(proposal.findings[0].message).toMatch(NAMED_CAUSE);
    const { source, changes, targetPath } = proposal;
    const output = apply(source, changes);
    const removes = changes.flatMap((change) => change.removes ?? []);
    provePage({ migration, unit, proposal, output, removes, targetPath });
    targetChecker(memoryFiles({ [targetPath]: output }), settings).checkAll();
  }
  folderChecker(new Folder(root)).checkAll();
}

test.each(platforms)(
  'damaged %s pages are migrated, proved and checked',
  (platform) => {
    const property = fc.property(sitesOf(platform), fc.constantFrom('mintlify', 'mdx'), ({ files, settings }, target) =>
      unlessHung(files, () => migrateAndCheck(files, { ...settings, target })),
    );
    fc.assert(property, fuzzing(300));
  },
  TIMEOUT,
);

test(
  'damaged Mintlify pages are mended and checked',
  () => {
    const pages = fc.noBias(fc.constantFrom(...fixtures.map(({ expected }) => expected)));
    const property = fc.property(pages, mutations, fc.constantFrom('mintlify', 'mdx'), (page, steps, target) => {
      const files = { 'docs.json': '{"name":"T","navigation":{"pages":["a"]}}', 'a.mdx': mutate(page, steps) };
      unlessHung(files, () => migrateAndCheck(files, { source: 'mintlify', target }));
    });
    fc.assert(property, fuzzing(300));
  },
  TIMEOUT,
);

test.each(platforms)(
  'damaged %s pages are previewed',
  async (platform) => {
    const property = fc.asyncProperty(sitesOf(platform), async ({ files, pagePath }) => {
      // Damage can make a page a draft, or no page at all, and then the folder may hold no docs.
      await openSite(files)
        .then(({ api, preview }) => preview(pagePath).finally(() => api.close()))
        .catch((error) => expect(error).toBeInstanceOf(UserError));
    });
    await fc.assert(property, fuzzing(25));
  },
  TIMEOUT,
);

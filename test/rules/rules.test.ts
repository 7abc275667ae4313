import { describe, expect, test } from 'vitest';
import { provePage } from '../../core/migrate/prove';
import { apply } from '../../core/model/apply';
import { tempFolder } from '../support/folders';
import { compileAsMintlify, migrateFiles, migrationBetween } from '../support/migrate';
import { fixtures, type Fixture } from './fixture-file';

function migrate(fixture: Fixture, respell = (text: string) => text) {
  const source = { ...fixture.source, [fixture.pagePath]: respell(fixture.source[fixture.pagePath]) };
  const result = migrateFiles(source, fixture.target, { settings: fixture.settings });
  const proposal = result.proposals.find(({ sourcePath }) => sourcePath === fixture.pagePath)!;
  return { ...result, proposal, output: apply(proposal.source, proposal.changes) };
}

const asWindowsSavesIt = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;

describe.each(fixtures.map((fixture) => [`${fixture.platform} ${fixture.rule}: ${fixture.name}`, fixture] as const))(
  '%s',
  (_name, fixture) => {
    test('gives the expected text, which compiles and loses nothing', () => {
      const { migration, proposal, output } = migrate(fixture);
      expect(migration.sourceName).toBe(fixture.platform);
      expect(output).toBe(fixture.expected);
      if (fixture.expectedPath) expect(proposal.targetPath).toBe(fixture.expectedPath);
      expect(proposal.findings.map(({ rule, line }) => `${rule}:${line}`)).toEqual(fixture.finds);
      const own = proposal.changes.filter(({ rule }) => rule === fixture.rule);
      expect(own.some(({ risk }) => risk === 'review')).toBe(fixture.needsReview);

      compileAsMintlify(output);
      const unit = migration.units.find(({ sourcePath }) => sourcePath === fixture.pagePath)!;
      const removes = proposal.changes.flatMap((change) => change.removes ?? []);
      expect(provePage({ migration, unit, proposal, output, removes, targetPath: proposal.targetPath })).toEqual([]);
    });

    test('changes nothing when its output is migrated again', () => {
      const { outputs, assets } = migrate(fixture);
      const site = tempFolder({
        ...fixture.target,
        ...outputs,
        ...Object.fromEntries(assets.map(({ to }) => [to, ''])),
      });
      const again = migrationBetween(site, site, { settings: { ...fixture.settings, source: 'mintlify' } });
      expect(again.units.flatMap((unit) => again.propose(unit).changes)).toEqual([]);
    });

    test('keeps CRLF and a byte order mark', () => {
      expect(migrate(fixture, asWindowsSavesIt).output).toBe(asWindowsSavesIt(fixture.expected));
    });
  },
);

test.each([...new Set(fixtures.map(({ platform }) => platform))])(
  '%s has a case that each rule changes',
  (platform) => {
    const { rules } = migrate(fixtures.find((fixture) => fixture.platform === platform)!).migration.source;
    const isShown = (id: string) =>
      fixtures.some(
        (fixture) => fixture.rule === id && migrate(fixture).proposal.changes.some(({ rule }) => rule === id),
      );
    expect(rules.map(({ id }) => id).filter((id) => !isShown(id))).toEqual([]);
  },
);

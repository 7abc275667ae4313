import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { parseMdx, rangeOf, walk } from '../../core/markdown/parse';
import { openMigration } from '../../core/migrate/migration';
import { provePage } from '../../core/migrate/prove';
import type { Migration } from '../../core/migrate/types';
import { apply } from '../../core/model/apply';
import type { Range } from '../../core/model/change';
import type { Unit } from '../../core/model/unit';
import { tempFolder } from '../support/folders';
import { corpusDir, lacksCorpus } from '../support/needs';
import fc from 'fast-check';

function migrationOf(from: string, mappedPaths = new Map<string, string>()) {
  const folders = { from: new Folder(from), to: new Folder(tempFolder()) };
  return openMigration({
    ...folders,
    settings: {},
    trust: false,
    mappedPaths,
    retiredUrls: [],
    createdByGalley: () => false,
  });
}

function proposed(migration: Migration, unit: Unit) {
  const proposal = migration.propose(unit);
  const removes = proposal.changes.flatMap((change) => change.removes ?? []);
  return {
    migration,
    unit,
    proposal,
    removes,
    output: apply(proposal.source, proposal.changes),
    targetPath: proposal.targetPath,
  };
}

describe('a page of a small site', () => {
  const files = {
    'docusaurus.config.js': `module.exports = { title: 'T', url: 'https://t.example', baseUrl: '/', presets: [['classic', { docs: {} }]] };`,
    'docs/a.mdx': [
      "import Part from './_part.mdx';",
      '## v1.2',
      '[B](./b.md#top), [C](https://t.example/docs/c), ![One](/img/one.png), ![Two](/img/two.png)',
      '<Part />\n',
    ].join('\n\n'),
    'docs/_part.mdx': '## Shared\n',
    'docs/b.md': '## Top\n',
    'docs/c.md': 'Text\n',
    'static/img/one.png': '1',
    'static/img/two.png': '2',
  };
  const migration = migrationOf(tempFolder(files), new Map([['docs/b.md', 'moved/b.mdx']]));
  const page = (path: string) =>
    proposed(
      migration,
      migration.units.find((unit) => unit.sourcePath === path)!,
    );
  const afterEdit = (old: string, text: string) => {
    const input = page('docs/a.mdx');
    expect(input.output).toContain(old);
    return provePage({ ...input, output: input.output.replace(old, text) }).map(({ rule, line }) => `${rule} ${line}`);
  };

  it('passes as proposed', () => {
    expect(migration.units.flatMap((unit) => provePage(proposed(migration, unit)))).toEqual([]);
  });

  it('fails when a link or an image leads elsewhere', () => {
    expect(afterEdit('/moved/b#top', '/docs/c#top')).toEqual(['content-lost 5']);
    expect(afterEdit('/moved/b#top', '/moved/b')).toEqual(['content-lost 5']);
    expect(afterEdit('/img/one.png', '/img/two.png')).toEqual(['content-lost 5']);
  });

  it('fails when a pinned anchor is taken out', () => {
    expect(afterEdit('{#v12}', '')).toEqual(['address-lost 3']);
  });

  it('fails when the redirect to a moved page is rejected', () => {
    const findings = provePage({ ...page('docs/b.md'), outputOf: () => '[]' });
    expect(findings).toMatchObject([
      { rule: 'address-lost', message: expect.stringContaining('/docs/b has no redirect') },
    ]);
  });
});

describe.skipIf(lacksCorpus())('real sites', () => {
  it.each(['dyte', 'jest', 'redux-toolkit'])(
    '%s passes, and each planted loss is found',
    { timeout: 120_000 },
    (name) => {
      const migration = migrationOf(join(corpusDir, `docusaurus-${name}`));
      const picks = fc.sample(fc.nat(), { seed: 1, numRuns: migration.units.length });
      const missed: string[] = [];
      let planted = 0;
      for (const [at, unit] of migration.units.entries()) {
        const input = proposed(migration, unit);
        expect(provePage(input)).toEqual([]);
        const { output, proposal } = input;
        const declared = input.removes.map(({ start, end }) => proposal.source.slice(start, end)).join('\n');
        const isOwed = (text: string) => proposal.source.includes(text) && !declared.includes(text);
        const spots = deletable(output).filter(({ start, end }) => isOwed(output.slice(start, end)));
        const spot = spots[(picks[at] ?? 0) % spots.length];
        if (!spot || unit.page?.generated) continue;
        planted++;
        const findings = provePage({ ...input, output: `${output.slice(0, spot.start)} ${output.slice(spot.end)}` });
        if (findings.length === 0) missed.push(`${unit.sourcePath}: ${output.slice(spot.start, spot.end)}`);
      }
      expect(missed).toEqual([]);
      expect(planted).toBeGreaterThan(30);
    },
  );
});

/** Text, code, links and images, as the real parser finds them. */
function deletable(output: string) {
  const spots: Range[] = [];
  walk(parseMdx(output.replace(/\{#.*\}/g, (id) => ' '.repeat(id.length))), (node) => {
    // An H1 may repeat the title, and then nothing goes with it.
    if (node.type === 'heading' && node.depth === 1) return false;
    const isText = 'value' in node && ['text', 'inlineCode', 'code'].includes(node.type) && /\w{3}/.test(node.value);
    if (isText || node.type === 'link' || node.type === 'image') spots.push(rangeOf(node));
  });
  return spots;
}

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';
import { judge } from '../support/judge';
import { migrationBetween } from '../support/migrate';
import { corpusDir, lacksCorpus, lacksJudge } from '../support/needs';

const SLOW = 300_000;

/** Each site of the corpus, the source that it must be taken for, and how many pages it publishes. */
const SITES: [site: string, source: string, pages: number][] = [
  ['gitbook-feast', 'gitbook', 249],
  ['gitbook-lightprotocol', 'gitbook', 68],
  ['confluence-varlab', 'confluence', 92],
  ['confluence-jsonix', 'confluence', 11],
  ['readme-relevanceai', 'readme', 134],
  ['notion-renku', 'notion', 30],
];

describe.skipIf(lacksCorpus() || lacksJudge())('after migrate --all', () => {
  test.each(SITES)(
    'Mintlify builds all of %s, nothing is lost, and no link breaks',
    async (site, source, pages) => {
      const [from, to] = [join(corpusDir, site), tempFolder()];
      const { stdout } = await runGalley(['migrate', '--all', '--json', '--from', from, '--to', to]);
      const result = JSON.parse(stdout);
      expect(result.pages.failed).toBe(0);
      expect(result.findings.filter(({ rule }) => /^(content|address)-lost$/.test(rule))).toEqual([]);

      const report = await judge(to);
      const { parseFailures, droppedElements, leftovers, docsJsonErrors, navMissing } = report;
      expect([...parseFailures, ...droppedElements, ...leftovers, ...docsJsonErrors, ...navMissing]).toEqual([]);
      expect(report.docsJsonValid).toBe(true);
      expect(report.pages).toBe(pages);

      // A link that led to a page or a file was rewritten, so one that was broken before is still as its source has it.
      const migration = migrationBetween(from, join(tempFolder(), 'new'));
      expect(migration.sourceName).toBe(source);
      const isNewlyBroken = ({ file, href }) => {
        const unit = migration.units.find(({ stem }) => stem === file.replace(/\.mdx?$/, ''));
        if (!unit) return true;
        const { kind } = migration.source.resolve(href, 'link', { path: unit.sourcePath, page: unit.page });
        // The judge reports a snippet's link on the page that shows it.
        const { source: own, snippets } = migration.propose(unit);
        const shown = migration.units.filter(({ sourcePath }) => snippets.includes(sourcePath));
        const sources = own + shown.map((snippet) => migration.propose(snippet).source).join('');
        const written = sources.replaceAll('\\', '').replaceAll('&amp;', '&');
        const name = href
          .replace(/[?#].*/, '')
          .split('/')
          .at(-1);
        return kind === 'page' || kind === 'file' || !decoded(written).includes(decoded(name));
      };
      expect(report.brokenLinks.filter(isNewlyBroken)).toEqual([]);
    },
    SLOW,
  );
});

const decoded = (text: string) =>
  text.replace(/(%[\dA-F]{2})+/gi, (code) => new URLSearchParams(`a=${code}`).get('a')!);

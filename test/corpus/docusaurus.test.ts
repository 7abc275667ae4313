import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';
import { judge } from '../support/judge';
import { corpusDir, lacksCorpus, lacksJudge } from '../support/needs';

const SLOW = 300_000;

async function migrate(site: string) {
  const to = tempFolder();
  const { stdout } = await runGalley(['migrate', '--all', '--json', '--from', join(corpusDir, site), '--to', to]);
  return { to, result: JSON.parse(stdout) };
}

/** A page that links to every address that the real Docusaurus build served. */
function linkToEveryAddress(to: string) {
  const rows = readFileSync(join(corpusDir, 'docusaurus-jest.addresses.tsv'), 'utf8').trim().split('\n');
  const addresses = rows.flatMap((row) => {
    const [url, ...ids] = row.split('\t');
    return [url, ...ids.map((id) => `${url}#${id}`)];
  });
  writeFileSync(join(to, 'every-address.mdx'), addresses.map((address) => `[link](<${address}>)\n`).join('\n'));
  return addresses;
}

describe.skipIf(lacksCorpus() || lacksJudge())('after migrate --all', () => {
  test.each([
    ['docusaurus-jest', 74],
    ['docusaurus-redux-toolkit', 68],
    ['docusaurus-dyte', 193],
  ])(
    'Mintlify builds all of %s, and nothing is lost',
    async (site, pages) => {
      const { to, result } = await migrate(site);
      expect(result.pages.failed).toBe(0);
      expect(result.findings.filter(({ rule }) => /^(content|address)-lost$/.test(rule))).toEqual([]);
      const addresses = site === 'docusaurus-jest' ? linkToEveryAddress(to) : [];

      const report = await judge(to);
      const { parseFailures, droppedElements, leftovers, docsJsonErrors, navMissing } = report;
      expect([...parseFailures, ...droppedElements, ...leftovers, ...docsJsonErrors, ...navMissing]).toEqual([]);
      expect(report.pages).toBe(pages + Math.sign(addresses.length));
      if (addresses.length === 0) return;
      expect(addresses).toHaveLength(1263);
      const broken = [...report.brokenLinks, ...report.brokenAnchors];
      expect(broken.filter(({ file }) => file === 'every-address.mdx')).toEqual([]);
    },
    SLOW,
  );
});

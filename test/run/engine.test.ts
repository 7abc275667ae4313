import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { generateSite } from '../../bench/site';
import { check, migrate } from '../../cli/library';
import { contentHash } from '../../core/files/text';
import { findingOn } from '../../core/model/finding';
import { decidePage } from '../../core/review/actions';
import { unchangedProposal } from '../../core/rules/proposal';
import { analyseSite } from '../../core/run/analyse';
import { openPages, siteOptions } from '../../core/run/open';
import { migrateTask } from '../../core/tasks/migrate/task';
import { readStatus } from '../../core/tasks/status';
import { Workspace } from '../../core/workspace/workspace';
import { exists, INTRO, openSite, read, SETUP, siteFiles } from '../review/site';
import { tempFolder } from '../support/folders';
import { commitAll, initRepository, lastCommitFiles } from '../support/git';

/** A migration whose proposer has some parts replaced. */
const migrationWith = (partsOf) => ({
  ...migrateTask,
  openProposer(input) {
    const proposer = migrateTask.openProposer(input);
    return Object.assign(proposer, partsOf(proposer, input));
  },
});

test('a proof may take its time, and its result counts', async () => {
  const task = migrationWith(() => ({
    prove: async ({ unit, targetPath }) => {
      await setImmediate();
      return unit.sourcePath === SETUP ? [findingOn(targetPath, 'content-lost', 'error', 'A word is lost.')] : [];
    },
  }));
  const analyses = await analyseSite(await openPages(task, { from: tempFolder(siteFiles) }));
  const proofs = Object.fromEntries(analyses.map(({ summary }) => [summary.id, summary.proofs.content]));
  expect(proofs).toMatchObject({ [INTRO]: 'passed', [SETUP]: 'failed' });
});

test("a fault of Galley's own on one page is shown, and the other pages are still analysed", async () => {
  const task = migrationWith(() => ({
    alertsOf({ id }) {
      if (id === INTRO) throw new TypeError('A bug');
      return [];
    },
  }));
  const workspace = new Workspace(siteOptions(task, { from: tempFolder(siteFiles) }), () => {});
  workspace.start();
  await expect.poll(() => workspace.findings.map(({ message }) => message)).toContain('A bug');
  const analysed = (await workspace.allAnalyses()).map(({ summary }) => summary.id);
  await workspace.close();
  expect([analysed.includes(INTRO), analysed.includes(SETUP)]).toEqual([false, true]);
});

test("a component's file is proposed, written and committed with the page that uses it", async () => {
  const [source, target] = ['src/Badge.js', 'snippets/components/Badge.jsx'];
  const component = {
    kind: 'component',
    sourcePath: source,
    stem: 'snippets/components/Badge',
    extension: '.jsx',
    candidates: [],
  };
  const task = migrationWith((proposer, { from }) => {
    const [propose, targetPath, prove] = [proposer.propose, proposer.targetPath, proposer.prove].map((method) =>
      method.bind(proposer),
    );
    const edits = [{ start: 0, end: 0, text: 'export ' }];
    const port = () => ({
      ...unchangedProposal('component', source, target, from.readText(source)),
      changes: [{ id: 'port-1', stage: 'migration', rule: 'port', summary: 'Export it', risk: 'safe', edits }],
    });
    return {
      units: [...proposer.units, component],
      propose: (unit) =>
        unit === component ? port() : { ...propose(unit), snippets: unit.sourcePath === INTRO ? [source] : [] },
      targetPath: (unit, output) => (unit === component ? target : targetPath(unit, output)),
      prove: (input) => (input.unit === component ? [] : prove(input)),
    };
  });
  const root = tempFolder();
  commitAll(initRepository(root), { ...siteFiles, [source]: 'const Badge = () => <b>{1 < 2}</b>;\n' }, 'First');
  const workspace = new Workspace(siteOptions(task, { from: root }), () => {});
  expect(workspace.overview.summaries.at(-1)).toMatchObject({ kind: 'component', targetPath: target });
  const [, { summary, findings }] = await workspace.page(source);
  expect([summary.counts.pending, findings]).toEqual([1, []]);
  await workspace.act([INTRO], 'Accept', decidePage('accepted'));
  await workspace.commit({ message: 'Port' });
  const [, after] = await workspace.page(source);
  await workspace.close();
  expect(read(root, `mintlify/${target}`)).toBe('export const Badge = () => <b>{1 < 2}</b>;\n');
  expect(lastCommitFiles(root).join()).toContain(`mintlify/${target}`);
  expect(read(root, 'mintlify/slug-map.csv')).not.toContain('Badge');
  expect([after.summary.written, after.outputHash]).toEqual([true, contentHash(read(root, `mintlify/${target}`))]);
});

test('no page is ever shown with a fault that a later page takes away', async () => {
  const root = tempFolder({
    'docusaurus.config.js': siteFiles['docusaurus.config.js'],
    'docs/a.md': '# A\n\n[Steps](./b.md#steps)\n\n![Brought](/docs/my-shot.png)\n\n![Gone](/gone.png)\n',
    'docs/b.md': '# B\n\n## Steps\n\n![Shot](./my%20shot.png)\n',
    'docs/my shot.png': 'png',
  });
  const pages = await openPages(migrateTask, { from: root });
  const seen = [];
  await analyseSite(pages, { onProgress: () => seen.push(pages.cache.analyses.get('docs/a.md')) });
  // The first page is finished after the second, and once.
  expect([seen[0], new Set(seen.slice(1)).size]).toEqual([undefined, 1]);
  const faults = seen.at(-1).findings.filter(({ rule, check }) => /^(link|image)-/.test(check ?? rule));
  expect(faults.map(({ line, check }) => [line, check])).toEqual([[7, 'image-missing']]);
});

test('cancelling one run leaves another going, and what was written is recorded', async () => {
  const [stopped, other] = [tempFolder(), tempFolder()];
  for (const root of [stopped, other]) generateSite(root, 20);
  const abort = new AbortController();
  const [first, second] = await Promise.allSettled([
    migrate({ from: stopped, signal: abort.signal, onProgress: () => abort.abort() }),
    migrate({ from: other }),
  ]);
  expect(first).toMatchObject({ reason: { name: 'CancelledError' } });
  expect(second).toMatchObject({ value: { pages: { written: 20 } } });
  const { written } = (await readStatus({ from: stopped })).totals;
  expect(written).toBeGreaterThan(0);
  expect(written).toBeLessThan(20);
  expect(read(stopped, 'mintlify/slug-map.csv').match(/,true,/g)).toHaveLength(written);
  await expect(check(join(other, 'mintlify'), { signal: abort.signal })).rejects.toMatchObject({
    name: 'CancelledError',
  });
});

test('the app cancels a write and leaves the analysis going, or the other way round', async () => {
  const root = tempFolder();
  generateSite(root, 20);
  const site = await openSite(root);
  const [analysed, written] = [site.call('components'), site.write()];
  await site.call('cancel', { run: 'write' });
  await expect(written).rejects.toMatchObject({ name: 'CancelledError' });
  await analysed;
  expect([(await site.call('overview')).analysing, exists(root, 'mintlify')]).toEqual([0, false]);

  const writing = site.write();
  await site.call('cancel', { run: 'analyse' });
  expect((await writing).pages.written).toBe(20);
  expect(readdirSync(join(root, 'mintlify'))).toContain('docs.json');
});

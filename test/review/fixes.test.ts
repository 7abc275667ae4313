import { expect, test } from 'vitest';
import type { PageDetail } from '../../core/api/contract';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, initRepository, lastCommitFiles } from '../support/git';
import { exists, INTRO, openSite, read, SETUP, setup, siteFiles, startApi } from './site';

const DEAD = `${setup}\nSee [the tour](/docs/intr) next.\n`;
const folderOf = (files: Record<string, string>) => {
  const root = tempFolder();
  commitAll(initRepository(root), files, 'First');
  return root;
};
const migration = (files = {}) => folderOf({ ...siteFiles, [SETUP]: DEAD, ...files });
const errorsOf = ({ findings }: PageDetail) => findings.filter(({ severity }) => severity === 'error');
const fixOf = ({ changes }: PageDetail) => changes.find(({ rule }) => rule === 'link-broken');
const handEdits = ({ changes }: PageDetail) => changes.filter(({ stage }) => stage === 'manual');

async function decideFix(site: Awaited<ReturnType<typeof openSite>>, state, page = SETUP) {
  return site.call('decide', { page, changeIds: [fixOf(await site.page(page)).id], state });
}

test('a link that the migration flags is one finding, and its undecided fix is never written', async () => {
  const root = migration();
  const site = await openSite(root);
  const page = await site.page(SETUP);
  expect(page.findings.filter(({ message }) => message.includes('/docs/intr '))).toEqual([
    expect.objectContaining({ rule: 'link', check: 'link-broken', severity: 'error', fixId: fixOf(page).id }),
  ]);
  expect(fixOf(page)).toMatchObject({ stage: 'fix', state: 'pending', applied: false });
  await site.accept(SETUP);
  await site.write();
  expect(read(root, 'mintlify/docs/setup.mdx')).toContain('(/docs/intr)');
});

test('galley.yaml sets the level', async () => {
  const site = await openSite(migration({ 'mintlify/galley.yaml': 'checks:\n  link-broken: info\n' }));
  expect((await site.page(SETUP)).findings.find(({ rule }) => rule === 'link')?.severity).toBe('info');
});

test.each(['\n', '\r\n'])(
  'an accepted fix reads as that fix, after a restart and an upstream edit (%j)',
  async (eol) => {
    const root = migration({ [SETUP]: DEAD.replaceAll('\n', eol) });
    await decideFix(await openSite(root), 'accepted');
    writeFiles(root, { [SETUP]: DEAD.replace('Install', 'A new opening.\n\nInstall').replaceAll('\n', eol) });
    const site = await openSite(root);
    const page = await site.page(SETUP);
    expect(page.output).toContain('[the tour](/docs/intro)');
    expect(fixOf(page)).toMatchObject({ state: 'accepted', applied: true });
    expect([errorsOf(page), handEdits(page), page.summary.counts.edited]).toEqual([[], [], 0]);

    const rejected = await decideFix(site, 'rejected');
    expect(rejected.output).toContain('(/docs/intr)');
    expect([fixOf(rejected).state, handEdits(rejected)]).toEqual(['rejected', []]);
    expect(fixOf(await site.call('undo')).state).toBe('accepted');
  },
);

test('a rejected fix stays rejected when its line is reworded, and its finding stays', async () => {
  const root = migration();
  await decideFix(await openSite(root), 'rejected');
  writeFiles(root, { [SETUP]: DEAD.replace('next.', 'afterwards.') });
  const page = await (await openSite(root)).page(SETUP);
  expect([fixOf(page).state, errorsOf(page).length]).toEqual(['rejected', 1]);
});

test('typing in a fix edits it, and typing elsewhere leaves it accepted', async () => {
  const site = await openSite(migration());
  await decideFix(site, 'accepted');
  expect(fixOf(await site.type(SETUP, ' next', ' soon')).state).toBe('accepted');
  const edited = await site.type(SETUP, '/docs/intro', '/docs/setup');
  expect([fixOf(edited).state, handEdits(edited).length]).toEqual(['edited', 1]);
  expect((await decideFix(site, 'accepted')).output).toContain('(/docs/intro) soon');
  const byCall = await site.call('editChange', { page: SETUP, changeId: fixOf(edited).id, texts: ['/docs/setup'] });
  expect([fixOf(byCall).state, byCall.output.includes('(/docs/setup) soon')]).toEqual(['edited', true]);
});

test('a fix inside a migration change does not make it edited', async () => {
  const site = await openSite(
    migration({ [INTRO]: '---\ntitle: Intro\n---\n\n## Start\n', [SETUP]: `${setup}\n[Go](./intro.md#stat)\n` }),
  );
  const { id } = (await site.page(SETUP)).changes.find(({ rule }) => rule === 'link-anchor');
  const page = await site.call('decide', { page: SETUP, changeIds: [id], state: 'accepted' });
  expect(page.output).toContain('[Go](/docs/intro#start)');
  expect(page.summary.counts.edited).toBe(0);
});

test('a page is checked against the decided output of another, and again when that changes', async () => {
  const site = await openSite(
    migration({
      [INTRO]: '---\ntitle: Intro\n---\n\n## Start\n\n![Map](/img/map.png)\n',
      [SETUP]: `${setup}\n[Go](./intro.md#start)\n`,
      'static/img/map.png': 'png',
    }),
  );
  const errorCounts = async () => {
    await site.call('components');
    return (await site.call('workspace')).pages
      .filter(({ kind }) => kind === 'page')
      .map(({ counts }) => counts.errors);
  };
  await site.type(SETUP, 'Then', '![Map](/img/map.png) Then');
  expect(await errorCounts()).toEqual([0, 0]);
  await site.type(INTRO, 'Start', 'Elsewhere');
  expect((await errorCounts())[1]).toBe(1);
  await site.call('undo');
  expect(await errorCounts()).toEqual([0, 0]);
});

const page = (link: string) => `---\ntitle: A page\n---\n\nSee [more](${link}).\n`;
const docsJson = JSON.stringify({ name: 'Docs', theme: 'mint', navigation: { pages: ['docs/a', 'docs/setup'] } });

test.each([
  ['Markdown', {}, './setp.md', './setup.md'],
  ['Docusaurus', siteFiles, './setp.md', './setup.md'],
  ['Mintlify', { 'docs.json': docsJson }, '/docs/setp', '/docs/setup'],
])('a %s folder is checked and fixed in place', async (_, files, broken, fixed) => {
  const root = folderOf({ ...files, 'docs/a.md': page(broken), [SETUP]: page('https://example.com') });
  const { call } = startApi();
  await call('open', { from: root, task: 'check' });
  expect((await call('page', { page: 'docs/a.md' })).summary).toMatchObject({
    state: 'undecided',
    counts: { errors: 1 },
  });
  expect(git(root, 'status', '--short')).toBe('');
  expect((await call('decidePage', { page: 'docs/a.md', state: 'accepted' })).summary.state).toBe('decided');
  const { message } = await call('commitPlan');
  expect(message).toBe('Fix docs/a.md');
  await call('commit', { message });
  expect(read(root, 'docs/a.md')).toBe(page(fixed));
  expect(lastCommitFiles(root).join()).not.toMatch(/slug-map|setup/);
  expect([git(root, 'status', '--short'), exists(root, 'slug-map.csv')]).toEqual(['', false]);
  expect((await call('page', { page: 'docs/a.md' })).summary.state).toBe('decided');
});

test('checking a migrated site leaves the migration’s own state and files alone', async () => {
  const root = migration();
  await (await openSite(root)).write();
  commitAll(root, {}, 'Migrate');
  const { call } = startApi();
  await call('open', { from: `${root}/mintlify`, task: 'check' });
  await call('write', { pages: 'all' });
  expect(git(root, 'status', '--short')).toBe('');
});

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { messageOf } from '../../core/model/errors';
import { script } from '../git/setup';
import { INTRO, intro, openSite, siteFiles } from '../review/site';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, tempRepository } from '../support/git';
import { isPosix } from '../support/needs';
import { link, trap } from './trap';

const SECRET_PAGE = '../../outside/secret.mdx';
const STATE = '.galley/pages/docs/intro.md.json';
const HEADER = 'docusaurus_slug,docusaurus_file,mintlify_file,status,migrated';

/** Tries all that writes, and gives each answer or refusal. */
async function useSite(root: string) {
  const shown: unknown[] = [];
  const attempt = (work: Promise<unknown>) => work.catch(messageOf).then((answer) => shown.push(answer));
  const site = await openSite(root).catch((error) => void shown.push(messageOf(error)));
  if (!site) return shown;
  await attempt(site.page(INTRO));
  await attempt(site.call('decidePages', { pages: [INTRO, 'docs/setup.md'], state: 'accepted' }));
  await attempt(site.call('mapComponent', { name: 'Other', mapping: 'children' }));
  await attempt(site.write(true));
  await attempt(site.call('preview', { page: INTRO }));
  await attempt(site.call('exportFeedback'));
  await attempt(site.call('commit', { message: 'Move' }));
  await site.api.close();
  return shown;
}

describe.runIf(isPosix)('a target', () => {
  test.each(['../outside', '.git'])('is not taken through a link to %s, unless it is named', async (place) => {
    const { root, expectUntouched } = trap(siteFiles);
    link(root, { mintlify: place });
    await expect(openSite(root)).rejects.toThrow(/symbolic link/);
    await expect(openSite(root, join(root, 'mintlify'))).rejects.toThrow(/symbolic link/);
    expectUntouched([]);
    expect((await openSite(root, join(root, '../outside'))).view.to).toMatch(/outside$/);
  });

  test.each([
    ['.galley', ''],
    ['.galley/pages', ''],
    ['.galley/site/docs.json.json.written', ''],
    ['docs', ''],
    ['docs/intro.mdx', 'secret.mdx'],
    ['docs.json', 'secret.json'],
    ['slug-map.csv', 'secret.csv'],
    ['galley.yaml', 'secret.json'],
    [STATE, 'new.json'],
    ['.galley/journal.json', 'secret.json'],
  ])('whose %s is a link out is refused there', async (path, name) => {
    const { root, outside, expectUntouched } = trap(siteFiles);
    link(root, { [`mintlify/${path}`]: join(outside, name) });
    const shown = await useSite(root);
    expect(JSON.stringify(shown)).toMatch(/symbolic link/);
    expectUntouched(shown);
  });

  test('with pipes and loops for its files does not hang', async () => {
    const { root, expectUntouched } = trap(siteFiles);
    for (const path of ['slug-map.csv', 'galley.yaml', '.galley/journal.json', '.galley-baseline.json', STATE]) {
      mkdirSync(dirname(join(root, 'mintlify', path)), { recursive: true });
      execFileSync('mkfifo', [join(root, 'mintlify', path)]);
    }
    link(root, { 'mintlify/docs': 'docs' });
    const shown = await useSite(root);
    expect(JSON.stringify(shown)).toMatch(/link on its path loops/);
    expectUntouched(shown);
  });

  const written = { path: SECRET_PAGE, hash: '', created: true };
  test.each([
    ['galley.yaml', `basePath: /../../outside\ncomponents:\n  Part:\n    snippet: /${SECRET_PAGE}\n`],
    ['galley.yaml', 'target: ../outside\n'],
    ['slug-map.csv', `${HEADER}\n/intro,${INTRO},${SECRET_PAGE},matched,false\n`],
    ['slug-map.csv', `${HEADER}\n/a,../outside/secret.md,OUTSIDE/secret.mdx,matched,true\n`],
    [STATE, JSON.stringify({ version: 1, written })],
    [STATE, JSON.stringify({ version: 1, movedFrom: [{ path: '../outside/secret.md', url: '/../../outside/a' }] })],
    ['.galley/pages/%2E%2E/outside/secret.md.json', JSON.stringify({ version: 1, decidedAt: 'a' })],
    ['.galley/journal.json', JSON.stringify({ version: 1, files: [{ path: `.galley/../${SECRET_PAGE}`, over: [] }] })],
    ['.galley-baseline.json', JSON.stringify({ version: 1, files: { [SECRET_PAGE]: ['a'] } })],
  ])('whose %s names an outside path reaches nothing (%#)', async (path, text) => {
    const { root, expectUntouched } = trap({
      ...siteFiles,
      [INTRO]: `${intro}\n<Part />\n`,
      [`mintlify/${path}`]: text,
    });
    expectUntouched(await useSite(root));
  });
});

test.runIf(isPosix)('no program that git config names runs before a commit', async () => {
  const root = tempRepository({ ...siteFiles, 'mintlify/docs/intro.mdx': 'Old.\n' });
  commitAll(root, { '.gitattributes': '* filter=x diff=x merge=x\n' });
  const tools = tempFolder();
  const program = script(tools, 'program', `touch "${join(tools, 'ran')}"`);
  for (const hook of ['post-index-change', 'reference-transaction']) script(tools, hook, program);
  const keys = 'core.fsmonitor core.pager filter.x.clean filter.x.smudge filter.x.process diff.x.textconv gpg.program';
  for (const key of keys.split(' ')) git(root, 'config', '--file=.git/more', key, program);
  git(root, 'config', 'core.hooksPath', tools);
  git(root, 'config', 'include.path', 'more');
  writeFiles(root, { [INTRO]: `${intro}\nMore.\n` });

  const { call, accept, write } = await openSite(root);
  await accept(INTRO);
  expect((await write()).pages.written).toBe(2);
  expect(await call('commitPlan')).toMatchObject({ branch: 'main', pageIds: [INTRO] });
  expect((await runGalley(['status'], { cwd: root })).status).toBe(0);
  expect(existsSync(join(tools, 'ran'))).toBe(false);
  git(root, 'hook', 'run', 'post-index-change');
  expect(existsSync(join(tools, 'ran'))).toBe(true);
});

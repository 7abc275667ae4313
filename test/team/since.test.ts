import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import type { SinceView } from '../../core/model/views/team';
import { INTRO, intro, openSite, rowOf, SETUP, siteFiles } from '../review/site';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, tempRepository } from '../support/git';

afterEach(() => void vi.unstubAllEnvs());

const edited = intro.replace('quick tour', 'long tour');
const TOUR = [
  'removed Welcome to the [quick] tour of the product.',
  'added Welcome to the [long] tour of the product.',
];
const emptyTheCache = () => vi.stubEnv('GALLEY_CACHE_DIR', tempFolder());
const news = ({ hunks }: SinceView) =>
  hunks
    .flat()
    .filter(({ kind }) => kind !== 'same')
    .map(({ kind, parts }) => `${kind} ${parts.map(({ text, marked }) => (marked ? `[${text}]` : text)).join('')}`);

async function decidedThenEdited() {
  const root = tempFolder();
  writeFiles(root, siteFiles);
  const first = await openSite(root);
  const changeIds = (await first.page(INTRO)).changes.map(({ id }) => id);
  await first.call('decide', { page: INTRO, changeIds, state: 'accepted' });
  await first.api.close();
  writeFiles(root, { [INTRO]: edited });
  return root;
}

test('a decided page returns with only what is new, until it is marked as seen', async () => {
  const { call, page, write } = await openSite(await decidedThenEdited());
  await write();
  await call('addComment', { page: INTRO, text: 'A comment is no look.' });
  expect((await page(INTRO)).summary).toMatchObject({
    state: 'undecided',
    changedSinceSeen: true,
    counts: { pending: 0 },
  });
  expect((await page(SETUP)).summary.changedSinceSeen).toBe(false);
  const view = await call('sinceLastLook', { page: INTRO });
  expect(news(view)).toEqual(TOUR);

  await expect(call('markSeen', { page: INTRO, sourceHash: 'earlier' })).rejects.toThrow('changed again');
  await call('markSeen', { page: INTRO, sourceHash: view.sourceHash });
  expect((await page(INTRO)).summary).toMatchObject({ state: 'decided', changedSinceSeen: false });
  await call('undo');
  expect((await page(INTRO)).summary.changedSinceSeen).toBe(true);
});

test('with no cache and no history, it says that the earlier text is gone', async () => {
  const root = await decidedThenEdited();
  emptyTheCache();
  const { call } = await openSite(root);
  expect(await call('sinceLastLook', { page: INTRO })).toMatchObject({ state: 'unavailable', hunks: [] });
});

test.each([false, true])('a page decided by rule returns too (standing: %s)', async (standing) => {
  const root = tempRepository(siteFiles);
  const first = await openSite(root);
  for (const { rule } of (await first.page(INTRO)).changes)
    await first.call('decideRule', { rule, state: 'accepted', standing });
  // A standing decision stores nothing for a page until it is written.
  if (standing) await first.write();
  await first.api.close();
  writeFiles(root, { [INTRO]: edited });
  expect(news(await (await openSite(root)).call('sinceLastLook', { page: INTRO }))).toEqual(TOUR);
});

test('a checked page returns, and keeps its tick', async () => {
  const root = tempRepository(siteFiles);
  const { call, page } = await openSite(root);
  await call('setChecked', { page: INTRO, checked: true });
  writeFiles(root, { [INTRO]: edited });
  const again = await openSite(root);
  const view = await again.call('sinceLastLook', { page: INTRO });
  expect(news(view)).toEqual(TOUR);
  await again.call('markSeen', { page: INTRO, sourceHash: view.sourceHash });
  expect((await page(SETUP)).summary.checked).toBe(false);
  expect(rowOf(root, INTRO)?.manuallyChecked).toBe(true);
});

test.each(['false', 'true'])("a colleague's clone reads the earlier text from git (autocrlf %s)", async (crlf) => {
  const root = tempRepository(siteFiles);
  const { accept, call } = await openSite(root);
  await accept(INTRO);
  await accept(SETUP);
  await call('commit', { message: 'Review' });
  commitAll(root, { [INTRO]: edited });
  const clone = join(tempFolder(), 'clone');
  git(root, 'clone', '-q', '-c', `core.autocrlf=${crlf}`, root, clone);
  emptyTheCache();
  const colleague = await openSite(clone);
  expect(news(await colleague.call('sinceLastLook', { page: INTRO }))).toEqual(TOUR);
  expect((await colleague.page(SETUP)).summary.changedSinceSeen).toBe(false);
});

import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { TaskInfo } from '../../core/model/task';
import { lacksBrowser, launchWeb } from '../support/app';
import { screenOf } from '../support/app-screen';
import { tempFolder } from '../support/folders';

const proofread: TaskInfo = {
  name: 'proofread',
  opening: 'Finding the pages',
  needs: 'markdown',
  choice: { label: 'Proofread', hint: 'Read every page again' },
  badges: { recent: 'Proof', open: 'Proofreading' },
  hasProofs: true,
};

/** Has core list one more task, whose work the check does, and a twin of it that needs code. */
const addTask = (page: Page, info: TaskInfo) =>
  page.route('**/api/call', async (route) => {
    const { method, params } = route.request().postDataJSON();
    if (params?.task === info.name) params.task = 'check';
    const reply = await (await route.fetch({ postData: { method, params } })).json();
    if (method === 'tasks') reply.value.push(info, { ...info, name: 'for-code', needs: 'code' });
    if (method === 'open') reply.value.task = info.name;
    if (method === 'recentFolders') for (const folder of reply.value) folder.task = info.name;
    await route.fulfill({ json: reply });
  });

test.skipIf(lacksBrowser())('a task that the UI has never heard of is offered, opened and reviewed', async () => {
  const root = tempFolder({ 'a.md': '# A\n\nSee [B](./setp.md).\n', 'setup.md': '# Setup\n' });
  const { page } = await launchWeb();
  const screen = screenOf(page);
  await screen.button('Open a folder…').waitFor();
  await addTask(page, proofread);
  await page.reload();
  await screen.button('Open a folder…').click();
  await page.getByRole('textbox', { name: 'Folder' }).fill(root);
  await screen.button('Choose this folder').click();
  await page.getByRole('radio', { name: /^Proofread/ }).check();
  expect(await page.locator('.choice .label').allInnerTexts()).toEqual(['Migrate', 'Check in place', 'Proofread']);
  await screen.button('Start review').click();

  await page.getByRole('heading', { level: 1 }).getByText('Proofreading').waitFor();
  await screen.openPage('a.md');
  await screen.reject('Change it to ./setup.md');
  const tabs = await page.getByRole('tab').allInnerTexts();
  expect(tabs.map((text) => text.split('\n')[0])).toEqual(['Changes', 'Findings', 'Comments', 'Proofs']);
  expect(await screen.button('Components').count()).toBe(0);
  await screen.command('Close the folder');
  await page.getByRole('list', { name: 'Recent folders' }).getByText('Proof', { exact: true }).waitFor();
});

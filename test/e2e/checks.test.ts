import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksBrowser, lacksDesktop, launchDesktop, launchWeb } from '../support/app';
import { committed, lastSubject, sampleRepository, screenOf } from '../support/app-screen';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, initRepository } from '../support/git';

describe.skipIf(lacksDesktop())('in the window', () => {
  test('typing a broken link shows its finding on that line, and accepting its fix clears it', async () => {
    const { page } = await launchDesktop(sampleRepository());
    const screen = screenOf(page);
    await screen.openPage('docs/00-intro.md');
    await screen.appendToOutput('\nSee [the steps](/docs/instal) too.');
    const note = page.locator('.line-note', { hasText: '/docs/instal' }).filter({ hasText: 'Did you mean' });
    const typed = page.locator('.view-line', { hasText: /the.steps/ }).last();
    await note.waitFor();
    await screen.saved();
    const gap = async () => {
      const [line, below] = [await typed.boundingBox(), await note.boundingBox()];
      return Math.round(below.y - line.y - line.height);
    };
    await expect.poll(gap).toBe(0);

    await screen.showTab('Findings');
    const finding = page
      .getByRole('list', { name: 'Findings' })
      .getByRole('listitem')
      .filter({ hasText: 'link-broken' });
    await finding.getByRole('button', { name: 'About this check' }).click();
    await page.getByRole('dialog').getByText('Not reported').first().waitFor();
    await page.keyboard.press('Escape');
    await finding.getByRole('button', { name: 'Accept' }).click();
    await finding.waitFor({ state: 'detached' });
    await note.waitFor({ state: 'detached' });
    await expect.poll(() => typed.innerText()).toContain('(/docs/install)');
    await screen.showTab('Changes');
    await page.getByRole('list', { name: 'Changes' }).press('End');
    await screen.expectState('Change it to /docs/install', 'accepted');
  });

  test('a feedback file is imported, and its unplaced lines are shown', async () => {
    const { page } = await launchDesktop(sampleRepository());
    await importFeedback(page, 'docs/00-intro.md');
  });
});

async function importFeedback(page, path: string) {
  const folder = tempFolder();
  writeFiles(folder, { 'notes.md': `## ${path}\n* line 2: Say more\n\n## gone.md\n* Lost words\n` });
  const screen = screenOf(page);
  await screen.openPage(path);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), screen.button('Import feedback…').click()]);
  await chooser.setFiles(join(folder, 'notes.md'));
  await page.getByRole('list', { name: 'Lines not placed' }).getByText('Lost words').waitFor();
  await page.keyboard.press('Escape');
  await screen.showTab('Comments');
  await page.getByRole('list', { name: 'Comments' }).getByText('Say more').waitFor();
}

test.skipIf(lacksBrowser())('galley review --check edits a fix in plain Markdown, and commits it', async () => {
  const root = tempFolder();
  const files = { 'a.md': '# A\n\nSee [B](./setp.md).\n', 'setup.md': '# Setup\n', 'other.md': '# Other\n' };
  commitAll(initRepository(root), files, 'First');
  const { page } = await launchWeb(root, '--check');
  const screen = screenOf(page);
  await screen.openPage('a.md');
  await screen.edit('Change it to ./setup.md', './other.md');
  await importFeedback(page, 'a.md');
  await screen.commit('Mend a link');
  expect([lastSubject(root), committed(root, 'a.md')]).toEqual(['Mend a link', '# A\n\nSee [B](./other.md).\n']);
});

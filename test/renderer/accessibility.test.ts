import { describe, test } from 'vitest';
import { lacksBrowser, launchWeb } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { sampleRepository, screenOf } from '../support/app-screen';
import { writeFiles } from '../support/folders';

describe.skipIf(lacksBrowser())('axe, in both themes', { timeout: 300_000 }, () => {
  test('finds nothing serious on any screen or dialog', async () => {
    const root = sampleRepository();
    writeFiles(root, {
      'docs/faulty.md': '# Faulty\n\n![](/img/gone.png)\n\n#### Too deep\n',
      'docs/00-intro.md': `---\ntitle: Intro\n---\n\n${'Unchanged.\n\n'.repeat(12)}:::note\n\nFolded above.\n\n:::\n`,
    });
    const { page } = await launchWeb(root);
    const screen = screenOf(page);
    const check = (name: string) => expectAccessible(page, name);
    async function checkDialog(title: string | RegExp, ready = '*') {
      const dialog = page.getByRole('dialog', { name: title });
      await dialog.locator(ready).first().waitFor();
      await check(String(title));
      await page.keyboard.press('Escape');
      await dialog.waitFor({ state: 'hidden' });
    }

    await screen.openPage('docs/00-intro.md');
    await page
      .getByText(/hidden lines/)
      .first()
      .waitFor({ state: 'attached' });
    await screen.button('Filters').click();
    await page.keyboard.press('x');
    await check('a page, with filters and a selection');
    await screen.comment('Is this still true?');
    await check('comments');
    await screen.showTab('Proofs');
    await screen.button('Preview').click();
    await page.getByText('Folded above.').first().waitFor();
    await check('the preview and the proofs');
    await screen.button('Diff').click();
    await screen.openPage('docs/faulty.md');
    await screen.showTab('Findings');
    await check('findings');
    await screen.button('About this check').first().click();
    await checkDialog(/./);

    await screen.command('Rules');
    await page.getByRole('list', { name: 'Samples' }).waitFor();
    await page.keyboard.press('s');
    await page.keyboard.press('Shift+A');
    await screen.button('Withdraw').waitFor();
    await check('rules');
    await screen.command('Overview');
    await page.getByRole('list', { name: 'What blocks launch' }).waitFor();
    await check('the overview');
    await screen.command('Site');
    await page.getByRole('heading', { level: 2, name: 'Tidewheel' }).waitFor();
    await check('the site');
    await screen.command('Components');
    await screen.button(/^Map /).waitFor();
    await check('components');
    await screen.button(/^Map /).click();
    await checkDialog(/^Map/);

    await page.keyboard.press('ControlOrMeta+K');
    await checkDialog('Commands');
    await page.keyboard.press('?');
    await checkDialog('Keyboard shortcuts');
    await screen.command('Accept all safe changes');
    await screen.command('Commit');
    await checkDialog('Commit', 'textarea');
    await screen.command('Write files');
    await checkDialog('Write files');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), screen.button('Import feedback…').click()]);
    const buffer = Buffer.from('## nowhere\n\n- Lost\n');
    await chooser.setFiles({ name: 'notes.md', mimeType: 'text/markdown', buffer });
    await checkDialog('Import feedback');
    await screen.button('Menu').click();
    await check('the menu');

    await page.getByRole('menuitem', { name: 'Change the target…' }).click();
    await screen.button('Start review').waitFor();
    await check('the choice of a target');
    await screen.button('Back').click();
    await page.getByRole('list', { name: 'Recent folders' }).waitFor();
    await check('the welcome screen');
    await screen.button('Open a folder…').click();
    await checkDialog('Open a folder');
  });
});

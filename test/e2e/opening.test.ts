import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksDesktop, launchAgain, launchDesktop } from '../support/app';
import { read, sampleRepository, screenOf } from '../support/app-screen';
import { tempFolder } from '../support/folders';
import { projectRoot } from '../support/needs';
import { zipOf } from '../support/zip';

const INTRO = 'docs/00-intro.md';

describe.skipIf(lacksDesktop())('opening', { timeout: 120_000 }, () => {
  test('a folder with no docs says what was looked for', async () => {
    const root = tempFolder({ 'main.c': 'int main;\n' });
    const { page } = await launchDesktop(root);
    const alert = page.getByRole('alert').filter({ hasText: 'No docs found' });
    expect(await alert.innerText()).toContain('docusaurus.config');
    expect(readdirSync(root)).toEqual(['main.c']);
  });

  test('the sample from the native menu, whose Undo takes back a decision', async () => {
    const { app, page } = await launchDesktop();
    const screen = screenOf(page);
    async function choose(id: string) {
      await expect
        .poll(() => app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id)?.enabled, id))
        .toBe(true);
      await app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);
    }
    await screen.button('Try the sample site').waitFor();
    await choose('sample');
    await screen.openPage(INTRO);
    await screen.reject('sidebarTitle');
    await choose('undo');
    await screen.expectState('sidebarTitle', 'pending');
  });

  test('a folder that is dropped on the window', async () => {
    const root = sampleRepository();
    const { page } = await launchDesktop();
    const screen = screenOf(page);
    await screen.button('Open a folder…').waitFor();
    const devtools = await page.context().newCDPSession(page);
    const drag = (type) =>
      devtools.send('Input.dispatchDragEvent', {
        type,
        x: 300,
        y: 300,
        data: { items: [], files: [root], dragOperationsMask: 1 },
      });
    await drag('dragEnter');
    await page.getByText('Drop a folder or a zip to open it').waitFor();
    await drag('dragOver');
    await drag('drop');
    await screen.button('Start review').click();
    await screen.openPage(INTRO);
  });

  test('a zip from the dialog, which can be migrated but not checked in place', async () => {
    const wiki = `Wiki ${'a'.repeat(32)}.md`;
    const root = tempFolder({ 'export.zip': zipOf({ [wiki]: '# Wiki\n\nHello.\n' }) });
    const { app, page } = await launchDesktop();
    await app.evaluate(
      ({ dialog }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
      },
      join(root, 'export.zip'),
    );
    const screen = screenOf(page);
    await screen.button('Open a zip…').click();
    expect(await page.getByLabel('Target folder').inputValue()).toBe(join(root, 'export-mintlify'));
    expect(await page.getByText('Check in place').count()).toBe(0);
    await screen.button('Start review').click();
    await screen.openPage(wiki);
  });

  test('a folder by a second launch, to write it where there is no repository', async () => {
    const [from, to] = [tempFolder(), tempFolder()];
    cpSync(join(projectRoot, 'resources/sample'), from, { recursive: true });
    const { app, page } = await launchDesktop();
    expect(await launchAgain(from, `--to=${to}`)).toBe(0);
    const screen = screenOf(page);
    await screen.openPage(INTRO);
    expect(app.windows()).toHaveLength(1);

    await screen.acceptPage(INTRO);
    await screen.button('Commit…').click();
    await page.getByRole('dialog', { name: 'Write files' }).getByRole('button', { name: 'Write files' }).click();
    await expect.poll(() => read(to, 'docs/intro.mdx')).toContain('<Tip>');
    expect(existsSync(join(from, 'mintlify'))).toBe(false);
  });
});

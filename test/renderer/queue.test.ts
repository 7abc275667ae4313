import { describe, expect, test } from 'vitest';
import { lacksBrowser, launchWeb } from '../support/app';
import { screenOf } from '../support/app-screen';
import { tempFolder } from '../support/folders';

const note = (title: string, rest = '') => `---\ntitle: ${title}\n---\n\n:::note\n\nMind the steam.\n\n:::\n${rest}`;
const site = {
  'docusaurus.config.js': `module.exports = { title: 'Kettle', url: 'https://kettle.example', baseUrl: '/', presets: [['classic', { docs: {} }]] };`,
  'docs/boil.md': note('Boil', '\n:::tip\n\nUse a whistle.\n\n:::\n'),
  'docs/care/descale.md': note('Descale'),
  'docs/care/wipe.md': note('Wipe', '\n<Cloth />\n\n![Cloth](/img/gone.png)\n'),
};

async function open() {
  const { page } = await launchWeb(tempFolder(site));
  const screen = screenOf(page);
  await page.getByRole('progressbar', { name: 'Pages decided' }).waitFor();
  const title = page.getByRole('heading', { level: 2 });
  await title.getByText('Wipe').waitFor();
  const names = () => page.getByRole('listbox', { name: 'Pages' }).locator('.label').allInnerTexts();
  const expectListed = (wanted: string[]) => expect.poll(names, { timeout: 15_000 }).toEqual(wanted);
  return { page, screen, title, names, expectListed };
}

describe.skipIf(lacksBrowser())('the queue', { timeout: 120_000 }, () => {
  test('starts with the riskiest page, filters, searches text, and is as it was after a reload', async () => {
    const { page, screen, title, names, expectListed } = await open();
    expect((await names())[0]).toBe('wipe.md');
    await page.keyboard.press('/');
    await page.keyboard.type('whistle');
    await expectListed(['boil.md']);
    await page.keyboard.press('Enter');
    await title.getByText('Boil').waitFor();
    await page.keyboard.press('Shift+Q');
    await page.keyboard.press('q');
    await page.getByRole('combobox', { name: 'Folder' }).selectOption('docs/care');
    await expectListed(['wipe.md', 'descale.md']);
    await page.getByRole('combobox', { name: 'Severity' }).selectOption('error');
    await expectListed(['wipe.md']);
    await page.reload();
    await expectListed(['wipe.md']);
    await title.getByText('Boil').waitFor();

    await screen.button('Overview').click();
    await page.getByRole('button', { name: /Need a person/ }).click();
    await title.getByText('Wipe').waitFor();
    await screen.button('Remove the filter Changes: need a person').waitFor();
  });

  test('takes quick keys one change each, and goes on to the next page', async () => {
    const { page, screen, title } = await open();
    await screen.openPage('docs/boil.md');
    await screen.button('Path').click();
    await page.keyboard.press('Shift+Q');
    await page.keyboard.type('ar');
    await title.getByText('Descale').waitFor();
    await page.keyboard.press('Shift+K');
    await title.getByText('Boil').waitFor();
    await screen.expectState('<Note>', 'accepted');
    await screen.expectState('<Tip>', 'rejected');
    await page.keyboard.press('f');
    await page.getByRole('list', { name: 'Findings' }).locator('[aria-current=true]').waitFor();
  });

  test('decides a rule for one folder, and identical changes at once', async () => {
    const { page, screen } = await open();
    await screen.button('Rules').click();
    await page.getByRole('option', { name: /Admonition/ }).click();
    const rule = page.getByRole('region', { name: 'Rule' });
    const folder = page.getByRole('combobox', { name: 'Folder' });
    await folder.selectOption('docs/care');
    await screen.button('Reject 2').click();
    await rule.getByText('2 rejected').waitFor();
    await folder.selectOption('');
    await rule.getByText('2 pending · 2 rejected').waitFor();
    await screen.button('Accept all 3').click();
    await rule.getByText('1 pending · 3 accepted').waitFor();
    await page.keyboard.press('ControlOrMeta+Z');
    await rule.getByText('2 pending · 2 rejected').waitFor();
  });
});

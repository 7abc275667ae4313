import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Route } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { lacksBrowser, launchWeb } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { screenOf } from '../support/app-screen';
import { tempFolder, writeFiles } from '../support/folders';

const config = (title = "'Kettle'") =>
  `module.exports = { title: ${title}, url: 'https://kettle.example', baseUrl: '/', presets: [['classic', { docs: {} }]] };`;
const boil = '---\ntitle: Boil\nslug: /boil\n---\n\nSee [pouring](./pour.md).\n\nFill it first.\n';
const site = {
  'docusaurus.config.js': config(),
  'docs/boil.md': boil,
  'docs/pour.md': '---\ntitle: Pour\n---\n\nSlowly.\n',
};

async function open(files = {}) {
  const root = tempFolder({ ...site, ...files });
  const { page } = await launchWeb(root);
  const screen = screenOf(page);
  await page.getByRole('textbox', { name: 'Output' }).waitFor({ state: 'attached' });
  const shown = async () => (await page.locator('.editor.modified .view-lines').innerText()).replaceAll('\u00a0', ' ');
  return { root, page, screen, shown };
}

/** Holds back core's answers to one method, as a busy machine would. */
const slowDown = (page: Page, method: string) =>
  page.route('**/api/call', async (route) => {
    if (route.request().postDataJSON().method !== method) return route.continue();
    const response = await route.fetch();
    await sleep(400);
    await route.fulfill({ response });
  });

describe.skipIf(lacksBrowser())('the review screen', { timeout: 120_000 }, () => {
  test('loses no key while core is slow, and stays on the page that was asked for', async () => {
    const { root, page, screen } = await open();
    await slowDown(page, 'typeInOutput');
    await screen.button('Edit page').click();
    await screen.outputHasFocus();
    await page.keyboard.press('ControlOrMeta+End');
    for (const word of ['Then ', 'wait ', 'for ', 'steamm']) {
      await page.keyboard.type(word);
      await sleep(250);
    }
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Shift+A');
    await page.keyboard.press('Shift+J');
    await page.keyboard.press('Shift+A');
    await screen.saved();
    expect(await page.getByRole('heading', { level: 2 }).innerText()).toBe('Pour');
    expect(await page.getByRole('option', { name: /\.md, Decided/ }).count()).toBe(2);

    await screen.button('Commit…').click();
    await screen.button('Write files').click();
    await page.getByText(/^Wrote \d+ files/).waitFor();
    const written = ['md', 'mdx'].map((extension) => join(root, `mintlify/docs/boil.${extension}`)).find(existsSync);
    expect(readFileSync(written!, 'utf8')).toMatch(/\nFill it first\.\nThen wait for steam$/);
  });

  test('resolves a conflict, and says that a checked page has changed, accessibly in both themes', async () => {
    const { root, page, screen, shown } = await open();
    await screen.edit('Link', '/elsewhere');
    await screen.tick();
    writeFiles(root, { 'docs/boil.md': boil.replace('See [pouring](./pour.md).', 'No link now.') });
    await page
      .getByText(/changed since/i)
      .first()
      .waitFor();
    await screen.button('Resolve').click();
    await expectAccessible(page, 'a conflict');
    await screen.button('Keep the edit').click();
    await expect.poll(shown, { timeout: 15_000 }).toContain('/elsewhere');
    expect(await page.getByRole('tab', { name: /^Conflicts/ }).count()).toBe(0);
  });

  test('shows nothing of one page on the next, and keeps the divider where it was left', async () => {
    const { page, screen, shown } = await open({ 'docs/pour.md': '---\ntitle: Pour\n---\n\n<Spout />\n' });
    await screen.openPage('docs/pour.md');
    const notes = page.locator('.line-note');
    await notes.first().waitFor();
    expect(await notes.allInnerTexts()).not.toContainEqual(expect.stringContaining('`'));
    await screen.openPage('docs/boil.md');
    await expect.poll(shown).toContain('pouring');
    expect(await shown()).not.toContain('Spout');
    await expect.poll(() => notes.filter({ hasText: 'Spout' }).count()).toBe(0);

    const divider = page.locator('.monaco-diff-editor > .monaco-sash');
    const place = async () => (await divider.boundingBox())!.x;
    const middle = await place();
    await divider.hover();
    await page.mouse.down();
    await page.mouse.move(middle - 120, 300);
    await page.mouse.up();
    const moved = await place();
    expect(moved).toBeLessThan(middle - 100);
    await page.reload();
    await expect.poll(async () => Math.abs((await place()) - moved), { timeout: 15_000 }).toBeLessThan(3);
    await divider.dblclick();
    await expect.poll(place).toBe(middle);
  });

  test('mounts the bundled editor again and again, with no error and no request to another host', async () => {
    const { page, screen, shown } = await open();
    const origins = new Set<string>();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.reload();
    await screen.openPage('docs/boil.md');
    for (let round = 0; round < 5; round++) {
      await screen.button('Preview').click();
      await page.getByRole('region', { name: 'Output preview' }).waitFor();
      // Some of these leave an editor before it is ready.
      await page.keyboard.type('ppp', { delay: round * 10 });
      await expect.poll(shown).toContain('Fill it first.');
    }
    await screen.button('Preview').click();
    await screen.edit('Link', '/elsewhere');
    await expect.poll(shown).toContain('(/elsewhere)');
    expect([...origins]).toEqual([new URL(page.url()).origin]);
  });

  test('takes no letter for a command while the editor that it is meant for is still loading', async () => {
    const { page, screen } = await open();
    await screen.openPage('docs/boil.md');
    await screen.button('Preview').click();
    await page.reload();
    await page.getByRole('region', { name: 'Output preview' }).waitFor();
    const held: Route[] = [];
    await page.route('**/assets/diff-*.js', (route) => void held.push(route));
    await page.keyboard.press('Shift+E');
    await page.keyboard.press('r');
    await expect.poll(() => held.length).toBe(1);
    await held[0].continue();
    await screen.outputHasFocus();
    await screen.saved();
    await screen.expectState('Link', 'pending');
  });

  test('asks which of two target pages is meant', async () => {
    const claim = '---\ntitle: Boil\nslug: /boil\n---\n\nOld.\n';
    const { page, screen } = await open({ 'mintlify/a/one.mdx': claim, 'mintlify/b/two.mdx': claim });
    await page.getByRole('combobox', { name: 'Target page' }).selectOption('b/two.mdx');
    await screen.button('Use this page').click();
    await screen.button('Use this page').waitFor({ state: 'detached' });
    expect(await page.locator('.pane-titles').innerText()).toContain('b/two.mdx');
  });

  test('runs a computed config only once the folder is trusted', async () => {
    const { page, screen } = await open({ 'docusaurus.config.js': config("require('node:buffer').atob('VXJu')") });
    const heading = page.getByRole('heading', { level: 1 });
    expect(await heading.innerText()).not.toContain('Urn');
    await screen.button('Trust this folder…').click();
    await expectAccessible(page, 'the trust dialog');
    await screen.button('Trust and run the config').click();
    await heading.getByText('Urn').waitFor();
    expect(await screen.button('Trust this folder…').count()).toBe(0);
  });
});

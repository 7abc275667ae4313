import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksDesktop, launchDesktop } from '../support/app';
import { committed, committedRows, gitCopyOf, lastSubject, screenOf } from '../support/app-screen';
import { git } from '../support/git';
import { corpusDir, lacksCorpus } from '../support/needs';

const SLOW = { timeout: 120_000 };

describe.skipIf(lacksCorpus() || lacksDesktop())('a review by keyboard alone', () => {
  test('takes Dyte’s docs from opening to a commit of every page', { timeout: 400_000 }, async () => {
    const root = gitCopyOf(join(corpusDir, 'docusaurus-dyte'));
    const { app, page } = await launchDesktop();
    const screen = screenOf(page);
    async function press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
      await screen.saved();
    }
    const progress = page.getByRole('progressbar', { name: 'Pages decided' });
    const undecided = async () =>
      Number(await progress.getAttribute('aria-valuemax')) - Number(await progress.getAttribute('aria-valuenow'));
    // No test can type in the system's own dialog.
    await app.evaluate(({ dialog }, folder) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
    }, root);

    await screen.button('Open a folder…').waitFor();
    await page.keyboard.press('ControlOrMeta+O');
    await screen.button('Start review').waitFor();
    await press('Enter');

    // By rule: every safe change, which one undo takes back, and then the first rule's doubtful ones.
    await page.keyboard.press('ControlOrMeta+2');
    const safe = page.getByRole('status', { name: 'Safe changes' });
    await expect.poll(() => safe.innerText(), SLOW).toMatch(/^[\d,]+ safe changes/);
    await expect.poll(undecided).toBeGreaterThan(200);
    const all = await undecided();
    await press('ControlOrMeta+Shift+A');
    await expect.poll(() => safe.innerText(), SLOW).toMatch(/^No safe change waits/);
    const doubtful = await undecided();
    expect(doubtful).toBeLessThan(all / 2);
    await press('ControlOrMeta+Z');
    await expect.poll(undecided, SLOW).toBe(all);
    await press('ControlOrMeta+Shift+Z');
    await expect.poll(undecided, SLOW).toBe(doubtful);
    await page.getByRole('list', { name: 'Samples' }).waitFor();
    await press('a', 'Shift+A');
    await page.getByRole('option', { selected: true }).getByRole('img', { name: 'Accepted' }).waitFor();

    // The queue: open, tick and comment on its first page, then accept page after page.
    await press('ControlOrMeta+1');
    await page.getByRole('textbox', { name: 'Output' }).waitFor({ state: 'attached' });
    await app.evaluate(({ shell }) => {
      globalThis.opened = [];
      shell.openExternal = async (url) => void globalThis.opened.push(url);
    });
    await press('o', 'Shift+O', 'm');
    await expect
      .poll(() => app.evaluate(() => globalThis.opened.map((url) => new URL(url).host)))
      .toEqual(['docs.dyte.io', 'localhost:3000']);
    await press('Shift+C');
    await page.getByRole('textbox', { name: 'Comment', exact: true }).and(page.locator(':focus')).waitFor();
    await page.keyboard.type('Read by keyboard');
    await press('ControlOrMeta+Enter');
    await page.getByRole('list', { name: 'Comments' }).getByText('Read by keyboard').waitFor();
    const waiting = await undecided();
    expect(waiting).toBeGreaterThan(0);
    for (let left = waiting; left > 0; left--) {
      await press('ControlOrMeta+Enter');
      await expect.poll(undecided, SLOW).toBe(left - 1);
    }

    await screen.command('Commit');
    await screen.commitDialog.getByRole('textbox', { name: 'Commit message' }).waitFor(SLOW);
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('Move every page');
    await page.keyboard.press('ControlOrMeta+Enter');
    await screen.commitDialog.waitFor({ state: 'hidden', ...SLOW });

    expect(lastSubject(root)).toBe('Move every page');
    const rows = committedRows(root);
    const files = new Set(git(root, 'ls-tree', '-r', '--name-only', 'HEAD').split('\n'));
    expect(rows.length).toBeGreaterThan(150);
    expect(rows.filter((row) => row.migrated !== 'true' || !files.has(`mintlify/${row.mintlify_file}`))).toEqual([]);
    expect(rows.filter((row) => row.manually_checked === 'true')).toHaveLength(1);
    expect(JSON.parse(committed(root, 'mintlify/docs.json'))).toHaveProperty('navigation');
    expect(git(root, 'status', '--porcelain')).toBe('');
  });
});

// The review screen, as a person uses it.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { tempFolder } from './folders';
import { commitAll, git, initRepository } from './git';
import { projectRoot } from './needs';

export function gitCopyOf(site: string) {
  const root = tempFolder();
  cpSync(site, root, { recursive: true });
  commitAll(initRepository(root), {}, 'First');
  return root;
}

export const sampleRepository = () => gitCopyOf(join(projectRoot, 'resources/sample'));

export const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
export const committed = (root: string, path: string) => git(root, 'show', `HEAD:${path}`);
export const lastSubject = (root: string) => git(root, 'log', '-1', '--format=%s').trim();

export function committedRows(root: string) {
  const csv = committed(root, 'mintlify/slug-map.csv');
  return Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
}

export function screenOf(page: Page) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const changes = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
  const pageRow = (path: string) =>
    page.getByRole('listbox', { name: 'Pages' }).getByRole('option', { name: new RegExp(`^${path},`) });
  const showTab = (name: string) => page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
  const saved = () => page.getByRole('status', { name: 'Save state' }).getByText('Saved', { exact: true }).waitFor();
  const change = (text: string | RegExp) => changes.filter({ hasText: text }).first();
  const commitDialog = page.getByRole('dialog', { name: 'Commit' });
  const checkbox = page.getByRole('checkbox', { name: 'Manually checked' });

  async function press(text: string | RegExp, name: 'Accept' | 'Edit' | 'Reject') {
    await change(text).getByRole('button', { name, exact: true }).click();
  }

  async function expectState(text: string | RegExp, state: string) {
    await expect.poll(() => change(text).getAttribute('data-state')).toBe(state);
    await saved();
  }

  return {
    button,
    pageRow,
    showTab,
    saved,
    expectState,
    commitDialog,
    checkbox,
    /** Runs a command from the palette, by keyboard. */
    async command(label: string) {
      await page.keyboard.press('ControlOrMeta+K');
      const palette = page.getByRole('dialog', { name: 'Commands' });
      await palette.waitFor();
      await page.keyboard.type(label);
      await palette.getByRole('option', { name: label, selected: true }).waitFor();
      await page.keyboard.press('Enter');
      await palette.waitFor({ state: 'hidden' });
    },
    outputHasFocus: () =>
      page.getByRole('textbox', { name: 'Output' }).and(page.locator(':focus')).waitFor({ state: 'attached' }),
    async openPage(path: string) {
      await page.getByRole('searchbox', { name: 'Filter pages' }).fill(path);
      await pageRow(path).click();
      await page.getByRole('region', { name: 'Page', exact: true }).getByText(path, { exact: true }).first().waitFor();
    },
    async reject(text: string | RegExp) {
      await press(text, 'Reject');
      await expectState(text, 'rejected');
    },
    /** Edit selects the change's text in the output, so typing replaces it. */
    async edit(text: string | RegExp, replacement: string) {
      await press(text, 'Edit');
      await this.outputHasFocus();
      await page.keyboard.type(replacement);
      await expectState(text, 'edited');
    },
    async acceptPage(path: string) {
      await button('Accept page').click();
      await expect.poll(() => pageRow(path).getAttribute('title')).toMatch(/, Decided/);
    },
    async comment(text: string) {
      await showTab('Comments');
      await page.getByRole('textbox', { name: 'Comment', exact: true }).fill(text);
      await button('Add comment').click();
      await page.getByRole('list', { name: 'Comments' }).getByText(text).waitFor();
    },
    async tick() {
      await checkbox.click();
      await expect.poll(() => checkbox.isChecked()).toBe(true);
      await saved();
    },
    async startCommit(message: string) {
      await button('Commit…').click();
      await commitDialog.getByRole('textbox', { name: 'Commit message' }).fill(message);
    },
    async appendToOutput(text: string) {
      await button('Edit page').click();
      await this.outputHasFocus();
      await page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
      await page.keyboard.type(text);
    },
    async commit(message: string) {
      await this.startCommit(message);
      await this.confirmCommit();
      await commitDialog.waitFor({ state: 'hidden' });
    },
    async commitPage(path: string) {
      await this.acceptPage(path);
      await this.commit(`Move ${path}`);
    },
    confirmCommit: () => commitDialog.getByRole('button', { name: /^Commit \d+ file/ }).click(),
  };
}

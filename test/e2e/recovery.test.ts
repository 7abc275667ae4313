import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksDesktop, launchDesktop } from '../support/app';
import { committed, lastSubject, sampleRepository, screenOf } from '../support/app-screen';
import { writeFiles } from '../support/folders';
import { git } from '../support/git';

const INTRO = 'docs/00-intro.md';

async function openIntro(root: string) {
  const desktop = await launchDesktop(root);
  const screen = screenOf(desktop.page);
  await screen.openPage(INTRO);
  return { ...desktop, screen };
}

describe.skipIf(lacksDesktop())('a review is never lost', { timeout: 120_000 }, () => {
  test('when the app is killed', async () => {
    const root = sampleRepository();
    const first = await openIntro(root);
    await first.screen.reject('sidebarTitle');
    await first.screen.comment('Say this in one line.');
    await first.kill();

    const { page, screen } = await openIntro(root);
    await screen.expectState('sidebarTitle', 'rejected');
    await screen.showTab('Comments');
    await page.getByRole('list', { name: 'Comments' }).getByText('Say this in one line.').waitFor();
  });

  test('when the window is closed straight after typing, while core is busy', async () => {
    const root = sampleRepository();
    const first = await openIntro(root);
    const core = await first.corePid();
    await first.screen.appendToOutput('Last');
    await first.screen.saved();
    process.kill(core, 'SIGSTOP');
    try {
      // The export waits for core, and the typing waits behind it.
      await first.screen.button('Export feedback').click();
      await first.screen.appendToOutput(' words.');
      await first.closeWindow();
    } finally {
      process.kill(core, 'SIGCONT');
    }
    await first.ended;
    await (await openIntro(root)).screen.commitPage(INTRO);
    expect(committed(root, 'mintlify/docs/intro.mdx')).toMatch(/Last words\.$/);
  });

  test('when core crashes', async () => {
    const { page, screen, corePid } = await openIntro(sampleRepository());
    await screen.reject('sidebarTitle');
    process.kill(await corePid(), 'SIGKILL');
    await page.getByText('has reopened the folder').waitFor();
    await screen.acceptPage(INTRO);
    await screen.expectState('sidebarTitle', 'rejected');
  });

  test('when a hook fails: its output is shown, and the next try can go to a new branch', async () => {
    const root = sampleRepository();
    const hook = '.git/hooks/pre-commit';
    writeFiles(root, { [hook]: '#!/bin/sh\necho "spelling: <Tidewheel> is not a word"\nexit 1\n' });
    chmodSync(join(root, hook), 0o755);
    const { screen } = await openIntro(root);
    await screen.acceptPage(INTRO);
    await screen.startCommit('Move the introduction');
    await screen.confirmCommit();
    await screen.commitDialog.getByText('spelling: <Tidewheel> is not a word').waitFor();
    expect(lastSubject(root)).toBe('First');

    rmSync(join(root, hook));
    await screen.commitDialog.getByRole('checkbox', { name: 'New branch' }).click();
    await screen.commitDialog.getByRole('textbox', { name: 'Branch name' }).fill('docs/move');
    await screen.confirmCommit();
    await screen.commitDialog.waitFor({ state: 'hidden' });
    expect(git(root, 'branch', '--show-current')).toBe('docs/move\n');
    expect(lastSubject(root)).toBe('Move the introduction');
    expect(committed(root, 'mintlify/docs/intro.mdx')).toContain('<Tip>');
  });
});

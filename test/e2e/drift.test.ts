import { expect, test } from 'vitest';
import { lacksDesktop, launchDesktop } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { committed, screenOf } from '../support/app-screen';
import { alertsIn, staleRepository } from '../support/drift-repository';
import { git } from '../support/git';

test.skipIf(lacksDesktop())(
  'a code commit becomes an alert, a repair and a commit, and a rejection holds',
  async () => {
    const root = staleRepository();
    const codeCommit = git(root, 'rev-parse', 'HEAD').trim();
    const { page } = await launchDesktop(root);
    const screen = screenOf(page);
    await screen.button('Commit…').waitFor();
    await screen.command('Change the target…');
    await screen.button('Find drift').waitFor();
    await screen.button('Find drift').click();

    await screen.openPage('docs/sums.md');
    const alert = page.getByRole('list', { name: 'Alerts in Adding' }).getByRole('listitem');
    await expect.poll(() => alert.innerText()).toMatch(/HIGH.*Rework the sums.*def add_up.*def total/s);
    await expectAccessible(page, 'the alerts');
    await alert.getByRole('button', { name: 'Accept' }).click();
    await alert.getByText('Repaired').waitFor();
    const removal = page.getByRole('list', { name: 'Alerts in Halving' });
    await removal.getByRole('button', { name: 'Dismiss' }).click();
    await removal.getByRole('button', { name: 'Restore' }).waitFor();

    await screen.openPage('docs/faq.md');
    await page.getByRole('group', { name: 'Repair' }).getByRole('button', { name: 'Reject' }).click();
    await screen.button(/^HIGH Rejected/).waitFor();
    await screen.commit('Follow the rename');

    expect(committed(root, 'docs/sums.md')).toContain('Call `total`');
    expect(committed(root, 'docs/faq.md')).toContain('`add_up`');
    expect(committed(root, '.galley/drift/marks/docs/sums.md.json')).toContain(codeCommit);
    expect(git(root, 'status', '--porcelain')).toBe('');
    expect(await alertsIn(root)).toEqual([]);
    await screen.command('Find drift');
    await page.getByText('No drift').waitFor();
  },
);

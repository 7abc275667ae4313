import { describe, expect, test } from 'vitest';
import { lacksDesktop, launchDesktop } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { read, sampleRepository, screenOf } from '../support/app-screen';
import { writeFiles } from '../support/folders';

const INTRO = 'docs/00-intro.md';
const SLUG_MAP = 'mintlify/slug-map.csv';

describe.skipIf(lacksDesktop())('a shared review', { timeout: 120_000 }, () => {
  test('shows what is new upstream, resolves a merge and saves a report', async () => {
    const root = sampleRepository();
    const { page } = await launchDesktop(root);
    const screen = screenOf(page);
    await screen.openPage(INTRO);
    await screen.commitPage(INTRO);
    await screen.openPage(INTRO);
    const clean = read(root, SLUG_MAP);
    writeFiles(root, {
      [INTRO]: read(root, INTRO).replace('three states', 'several states'),
      [SLUG_MAP]: `<<<<<<< HEAD\n${clean}=======\n${clean}>>>>>>> other\n`,
    });

    const news = page.getByRole('region', { name: 'New since your last look' });
    expect(await news.locator('del').innerText()).toBe('three');
    expect(await news.locator('ins').innerText()).toBe('several');
    await page.getByText('A git merge left conflicts in slug-map.csv').waitFor();
    await expectAccessible(page, 'since the last look');
    await screen.button('Mark as seen').click();
    await news.waitFor({ state: 'hidden' });

    await screen.button('Resolve').click();
    await page.getByText('To finish the merge').waitFor();
    expect(read(root, SLUG_MAP)).not.toContain('<<<<<<<');
    await page.getByText('A git merge left conflicts').waitFor({ state: 'hidden' });

    await screen.command('Export report');
    await page.getByText('Saved the report').waitFor();
    expect(read(root, 'mintlify/.galley/report.html')).toContain('What blocks launch');
  });
});

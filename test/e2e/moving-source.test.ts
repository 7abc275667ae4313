import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { lacksDesktop, launchDesktop } from '../support/app';
import { committed, read, sampleRepository, screenOf } from '../support/app-screen';
import { writeFiles } from '../support/folders';

const INTRO = 'docs/00-intro.md';
const OUTPUT = 'mintlify/docs/intro.mdx';

async function openSample(path: string) {
  const root = sampleRepository();
  const { page } = await launchDesktop(root);
  const screen = screenOf(page);
  await screen.openPage(path);
  const editOnDisk = (file: string, from: string, to: string) => {
    expect(read(root, file)).toContain(from);
    writeFiles(root, { [file]: read(root, file).replace(from, to) });
  };
  return { root, page, screen, editOnDisk };
}

describe.skipIf(lacksDesktop())('while the app is open', { timeout: 120_000 }, () => {
  test('an edit on disk is noticed, and decisions and typing survive it', async () => {
    const { root, page, screen, editOnDisk } = await openSample(INTRO);
    await screen.reject('sidebarTitle');
    await screen.appendToOutput('Typed in Galley.');
    await screen.saved();
    editOnDisk(INTRO, 'Tidewheel runs your jobs', 'New upstream text.\n\nTidewheel runs your jobs');
    await page.getByText(`${INTRO} changed on disk`).waitFor();
    await screen.expectState('sidebarTitle', 'rejected');
    await screen.commitPage(INTRO);
    expect(committed(root, OUTPUT)).toMatch(/sidebar_label: Introduction[^]*New upstream text\.[^]*Typed in Galley\.$/);
  });

  test.each([
    ['Keep the edit', 'four states'],
    ['Use the proposal', 'several states'],
  ])('a line edited in both source and target is a conflict: %s', async (choice, expected) => {
    const { root, page, screen, editOnDisk } = await openSample(INTRO);
    await screen.commitPage(INTRO);
    editOnDisk(OUTPUT, 'three states', 'four states');
    editOnDisk(INTRO, 'three states', 'several states');
    await screen.button('Resolve').click();
    const conflicts = page.getByRole('list', { name: 'Conflicts' });
    expect(await conflicts.innerText()).toMatch(/three[^]*four[^]*several/);
    expect(read(root, OUTPUT)).toContain('four states');

    await screen.button(choice).click();
    await conflicts.waitFor({ state: 'hidden' });
    // The source changed after the page was decided, so the page is back in the queue.
    await screen.acceptPage(INTRO);
    await screen.commit('Settle the wording');
    expect(committed(root, OUTPUT)).toContain(`\nEvery run passes through ${expected}:\n`);
  });

  test('a component that is mapped once is rewritten where it is used', async () => {
    const retries = 'docs/02-guides/02-retries.mdx';
    const { root, page, screen } = await openSample(retries);
    const views = page.getByRole('navigation', { name: 'Views' });
    await views.getByRole('button', { name: /^Components/ }).click();
    await screen.button('Map PlanBadge').click();
    await page.getByRole('textbox', { name: 'Component name' }).fill('Tooltip');
    await page.getByRole('textbox', { name: 'New name of plan' }).fill('tip');
    await screen.button('Save mapping').click();
    await page.getByRole('list', { name: 'Mapped components' }).getByText('<Tooltip>').waitFor();

    await views.getByRole('button', { name: 'Pages' }).click();
    await screen.commitPage(retries);
    expect(committed(root, 'mintlify/docs/guides/retries.mdx')).toContain('<Tooltip tip="team">Team plan</Tooltip>');
    expect(parse(committed(root, 'mintlify/galley.yaml')).components).toEqual({
      PlanBadge: { component: 'Tooltip', props: { plan: 'tip' } },
    });
  });
});

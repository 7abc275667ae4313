import { expect, test } from 'vitest';
import { lacksDesktop, launchDesktop } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { committed, lastSubject, screenOf } from '../support/app-screen';
import { git, tempRepository } from '../support/git';

const code = `def add(a: int, b: int) -> int:
    """Adds two numbers."""


def subtract(a: int, b: int) -> int:
    """Takes one number from another."""
`;

test.skipIf(lacksDesktop())('a reference goes from Generate to a commit, and a rejection holds', async () => {
  const root = tempRepository({ 'sums.py': code });
  const { page } = await launchDesktop(root);
  const screen = screenOf(page);
  const dialog = page.getByRole('dialog', { name: /^Generate docs/ });
  await screen.button('Generate…').waitFor();
  await screen.button('Generate…').click();
  await dialog.getByRole('radio', { name: 'By module' }).check();
  await expectAccessible(page, 'the Generate dialog');
  await screen.button('Generate').click();

  const path = 'docs/reference/sums.mdx';
  await screen.openPage(path);
  await screen.reject(/Add .*subtract/);
  await page.locator('.view-line', { hasText: /Adds.two/ }).waitFor();
  await screen.acceptPage(path);
  expect(git(root, 'status', '--porcelain')).toBe('?? .galley/\n');
  await screen.commit('Document the sums');
  expect(lastSubject(root)).toBe('Document the sums');
  expect(committed(root, path)).toContain('Adds two numbers.');
  expect(committed(root, path)).not.toContain('def subtract');

  await screen.command('Generate…');
  await screen.button('Generate').click();
  await screen.openPage(path);
  await screen.expectState(/Add .*subtract/, 'rejected');
});

test.skipIf(lacksDesktop())('doc comments are decided one by one, and committed to the source', async () => {
  const root = tempRepository({ 'pot.js': 'export function open() {}\n\nexport function close() {}\n' });
  const { page } = await launchDesktop(root);
  const screen = screenOf(page);
  await screen.button('Generate…').click();
  await page.getByRole('radio', { name: /^Doc comments/ }).check();
  await screen.button('Generate').click();
  await screen.openPage('pot.js');
  await screen.reject(/Add .*close/);
  await screen.acceptPage('pot.js');
  await screen.commit('Comment the pot');
  expect(committed(root, 'pot.js')).toBe('/** Opens. */\nexport function open() {}\n\nexport function close() {}\n');
});

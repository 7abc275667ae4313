import { expect, test } from 'vitest';
import { edits, startModel } from '../llm/server';
import { lacksDesktop, launchDesktop } from '../support/app';
import { expectAccessible } from '../support/app-axe';
import { committed, screenOf } from '../support/app-screen';
import { alertsIn, staleRepository } from '../support/drift-repository';

test.skipIf(lacksDesktop())('a model is set up, and its rewrite is reviewed and committed', async () => {
  const root = staleRepository();
  const model = await startModel(() => edits(['Use `halve` to split a number.', 'Only `total` is left.']));
  const { app, page } = await launchDesktop(root, '--task=drift');
  const screen = screenOf(page);
  await screen.openPage('docs/sums.md');
  const alert = page.getByRole('list', { name: 'Alerts in Halving' });
  await alert.getByRole('button', { name: 'Rewrite this section' }).click();

  const settings = page.getByRole('dialog', { name: 'Model settings' });
  await settings.getByLabel('Endpoint').fill(model.url);
  await settings.getByLabel('Models', { exact: true }).fill('writer');
  await app.evaluate(({ safeStorage }) => void (safeStorage.isEncryptionAvailable = () => false));
  await settings.getByLabel('Key').fill(['a', 'key'].join('-'));
  await screen.button('Save').click();
  await settings.getByText('This system has no key store').waitFor();
  await expectAccessible(page, 'the model settings');
  await settings.getByLabel('Key').fill('');
  await screen.button('Save').click();

  await alert.getByRole('button', { name: 'Show what would be sent' }).click();
  await page.getByRole('dialog', { name: 'What would be sent' }).getByText('to split a number').waitFor();
  expect(model.seen).toEqual([]);
  await screen.button('Send').click();
  await screen.expectState(/Written by a model.*EVIDENCED.*writer.*Review/, 'pending');
  await screen.commitPage('docs/sums.md');
  expect(committed(root, 'docs/sums.md')).toContain('Only `total` is left.');
  expect(await alertsIn(root)).toEqual(['docs/faq.md add_up']);
});

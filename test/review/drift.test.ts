import { expect, onTestFinished, test } from 'vitest';
import { createApi } from '../../core/api/server';
import { findDrift } from '../../core/drift';
import { Folder } from '../../core/files/folder';
import { committed, read } from '../support/app-screen';
import { staleRepository, sums } from '../support/drift-repository';
import { commitAll, git } from '../support/git';

const page = 'docs/sums.md';
const headOf = (root) => git(root, 'rev-parse', 'HEAD').trim();
const symbolsLeft = async (root) =>
  (await findDrift(new Folder(root))).alerts.filter(({ file }) => file === page).map(({ symbol }) => symbol);

async function open(root) {
  const api = createApi({ emit: () => {} });
  onTestFinished(() => api.close());
  await api.call('open', { task: 'drift', from: root });
  return api.call;
}

test('an alert that is left open outlasts the commit of its neighbour’s repair', async () => {
  const root = staleRepository();
  const call = await open(root);
  expect((await call('decidePage', { page, state: 'accepted' })).summary.openAlerts).toBe(1);
  await call('commit', { message: 'Follow the rename' });
  expect(await symbolsLeft(root)).toEqual(['halve']);
  expect((await call('page', { page })).alerts).toMatchObject([{ section: 'Halving', state: 'open' }]);
});

test('generated_at moves only if git makes the commit', async () => {
  const root = staleRepository((root) => `---\ngenerated_at: "${headOf(root)}"\n---\n`);
  const [first, head] = [git(root, 'rev-parse', 'HEAD~2').trim(), headOf(root)];
  const call = await open(root);
  const { output, revision } = await call('page', { page });
  const start = output.indexOf('Use `halve`');
  await call('typeInOutput', { page, revision, edits: [{ start, end: output.length, text: 'Divide by two.\n' }] });
  const { alerts } = await call('decidePage', { page, state: 'accepted' });
  expect(alerts.map(({ state }) => state)).toEqual(['repaired', 'repaired']);

  await expect(call('commit', { message: 'Mend', newBranch: 'no..branch' })).rejects.toThrow();
  expect(read(root, page)).toContain(first);
  await call('commit', { message: 'Mend' });
  expect(committed(root, page)).toContain(`generated_at: "${head}"`);
  expect(git(root, 'status', '--porcelain')).toBe('');
  expect(await symbolsLeft(root)).toEqual([]);
  expect((await call('page', { page })).summary.state).toBe('decided');
});

test('a rejection and a dismissal hold until that code changes again', async () => {
  const root = staleRepository();
  const call = await open(root);
  const { alerts } = await call('decidePage', { page, state: 'rejected' });
  await call('dismissAlerts', { page, alertIds: [alerts[1].id], dismissed: true });
  expect(await symbolsLeft(root)).toEqual([]);
  await call('dismissAlerts', { page, alertIds: [alerts[1].id], dismissed: false });
  expect(await symbolsLeft(root)).toEqual(['halve']);

  commitAll(root, { 'sums.py': sums('sum_of') });
  const { changes } = await (await open(root))('page', { page });
  expect(changes).toMatchObject([{ state: 'pending', edits: [{ proposed: 'sum_of' }] }]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createApi } from '../../core/api/server';
import { addSuggestion } from '../../core/state/suggestions';
import { writeFiles } from '../support/folders';
import { git, tempRepository } from '../support/git';

const text = '# Setup\r\n\r\nRun it.\r\n\r\nThen wait.\r\n';
const edit = { path: 'a.md', find: 'Run it.', replace: 'Run it.\nTwice.', reason: 'Say how often' };

async function open(root) {
  const api = createApi({ emit: () => {} });
  onTestFinished(() => api.close());
  await api.call('open', { task: 'check', from: root });
  return api.call;
}

test('a suggestion waits for a person, and is made once', async () => {
  const root = tempRepository({ 'a.md': text });
  addSuggestion(root, edit);
  const call = await open(root);
  const { changes } = await call('page', { page: 'a.md' });
  expect(changes).toMatchObject([{ rule: 'suggestion', risk: 'review', state: 'pending', summary: edit.reason }]);
  await call('acceptSafe', {});
  await call('write', { pages: 'all', force: true });
  expect(readFileSync(join(root, 'a.md'), 'utf8')).toBe(text);

  await call('decide', { page: 'a.md', changeIds: [changes[0].id], state: 'accepted' });
  await call('commit', { message: 'Say how often' });
  expect(git(root, 'show', 'HEAD:a.md')).toBe(text.replace('it.', 'it.\r\nTwice.'));
  expect((await call('page', { page: 'a.md' })).changes).toEqual([]);
});

test('a rejection holds when the same edit is suggested again', async () => {
  const root = tempRepository({ 'a.md': text });
  addSuggestion(root, edit);
  await (
    await open(root)
  )('decidePage', { page: 'a.md', state: 'rejected' });
  addSuggestion(root, { ...edit, reason: 'Please' });
  expect((await (await open(root))('page', { page: 'a.md' })).changes).toMatchObject([{ state: 'rejected' }]);
});

test('a suggestion must fit when it is made, and is a note once it does not', async () => {
  const root = tempRepository({ 'a.md': text });
  expect(() => addSuggestion(root, { ...edit, find: 'it.' })).toThrow('more than once');
  expect(() => addSuggestion(root, { ...edit, find: 'Walk' })).toThrow('is not in a.md');
  expect(() => addSuggestion(root, { ...edit, path: '../a.md' })).toThrow('inside the opened folder');
  addSuggestion(root, edit);
  writeFiles(root, { 'a.md': '# Setup\n\nWalk.\n' });
  const { changes, findings } = await (await open(root))('page', { page: 'a.md' });
  expect(changes).toEqual([]);
  expect(findings.map(({ rule }) => rule)).toContain('suggestion-stale');
});

import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApi } from '../../core/api/server';
import { modelSettingsFile } from '../../core/llm/settings';
import { addSuggestion } from '../../core/state/suggestions';
import { edits, fails, startModel } from '../llm/server';
import { committed } from '../support/app-screen';
import { staleRepository } from '../support/drift-repository';
import { tempFolder } from '../support/folders';
import { git, tempRepository } from '../support/git';

const page = 'docs/sums.md';
const key = ['a', 'key', 'for', 'tests'].join('-');
const settingsFor = (endpoint) => ({ endpoint, models: ['writer'], smallModels: [] });

async function open(request) {
  vi.stubEnv('GALLEY_CONFIG_DIR', tempFolder());
  const keys = new Map();
  const keyStore = {
    read: async (origin) => keys.get(origin),
    write: async (...pair) => keys.set(...pair),
    clear: async () => keys.clear(),
  };
  const api = createApi({ emit: () => {}, keyStore });
  onTestFinished(() => api.close().then(() => void vi.unstubAllEnvs()));
  await api.call('open', request);
  return api.call;
}

test('a stored key goes to its own endpoint alone, and into no file', async () => {
  const call = await open({ task: 'drift', from: staleRepository() });
  const [own, other] = [await startModel(() => edits()), await startModel(() => edits())];
  const question = { page, about: 'alert', id: (await call('page', { page })).alerts[1].id };
  await expect(call('askModel', question)).rejects.toThrow('No model is set up');

  const saved = await call('saveModelSettings', { settings: settingsFor(own.url), key });
  expect(saved.hasKey).toBe(true);
  expect(
    JSON.stringify([saved, await call('modelRequests', question)]) + readFileSync(modelSettingsFile()),
  ).not.toContain(key);
  expect(own.seen).toEqual([]);
  await call('askModel', question);
  await call('saveModelSettings', { settings: settingsFor(other.url) });
  await call('askModel', question);
  expect([own, other].map(({ seen }) => seen.map((request) => request.key))).toEqual([[key], [undefined]]);
});

test('an edit of repaired text is offered on the output, and an invented name is blocked', async () => {
  const root = staleRepository();
  const call = await open({ task: 'drift', from: root });
  const { url } = await startModel(() =>
    edits(['`total` with two', '`total` with any two'], ['Call', 'Call `made_up()` or']),
  );
  await call('saveModelSettings', { settings: settingsFor(url) });
  const { comments } = await call('addComment', { page, line: 5, text: 'Say that any will do' });
  const answer = await call('askModel', { page, about: 'comment', id: comments[0].id });
  expect(answer).toEqual({ edits: 1, notes: [expect.stringContaining('made_up')] });

  const { changes } = await call('page', { page });
  const offered = changes.find(({ ruleTitle }) => ruleTitle === 'Written by a model');
  expect(offered).toMatchObject({
    risk: 'review',
    applied: false,
    summary: expect.stringMatching(/^(EVIDENCED|UNVERIFIED): .*writer/),
  });
  await call('decidePage', { page, state: 'accepted' });
  await call('decide', { page, changeIds: [offered.id], state: 'accepted' });
  await call('commit', { message: 'Mend' });
  expect(committed(root, page)).toContain('Call `total` with any two numbers.');
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('a suggestion shows in a migration, and stays out of the output until it is accepted', async () => {
  const root = tempRepository({
    'SUMMARY.md': '# Summary\n\n* [Start](README.md)\n',
    'README.md': '# Start\n\nRun it.\n',
  });
  addSuggestion(root, { path: 'README.md', find: 'Run it.', replace: 'Run it twice.', reason: 'Say how often' });
  const call = await open({ from: root });
  const { changes, output } = await call('page', { page: 'README.md' });
  expect(output).not.toContain('twice');
  const { id } = changes.find(({ rule }) => rule === 'suggestion');
  expect((await call('decide', { page: 'README.md', changeIds: [id], state: 'accepted' })).output).toContain(
    'Run it twice.',
  );
});

test('generating asks the model only when told to', async () => {
  const request = { task: 'generate', from: staleRepository(), generate: { generator: 'readme', options: {} } };
  const call = await open(request);
  const { url, seen } = await startModel(() => fails(401));
  await call('saveModelSettings', { settings: settingsFor(url) });
  await call('open', request);
  expect(seen).toEqual([]);
  const { pages, findings } = await call('open', { ...request, withModel: true });
  expect(seen).not.toEqual([]);
  expect(pages).toMatchObject([{ id: 'README.md' }]);
  expect(findings.map(({ rule }) => rule)).toContain('model-unavailable');
});

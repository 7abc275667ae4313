import { hash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { tokensIn } from '../../core/generate/llms/tokens';
import { openModel } from '../../core/llm';
import { writeFiles } from '../support/folders';
import { breaksOff, edits, fails, looksUp, says, startModel } from './server';
import { PAGE, setUp } from './shop';

const GOOD = edits(['a while', '30 seconds']);
const KEYS = ['first', 'second'].map((word) => `${word}-made-up-key`);
const many = (length: number) => Array.from({ length }, (_, index) => ({ reasons: [`Reason ${index}`] }));

it('waits for as long as Retry-After says', async () => {
  const { run, seen } = await setUp((_, index) => (index ? GOOD : fails(429, 'Slow down', { 'retry-after': '1' })));
  expect((await run()).edits).toHaveLength(1);
  expect(seen[1].at - seen[0].at).toBeGreaterThanOrEqual(990);
});

it('gives up at once on a Retry-After date that is far off', async () => {
  const later = new Date(Date.now() + 3_600_000).toUTCString();
  const { run, seen } = await setUp(() => fails(429, 'Slow down', { 'retry-after': later }));
  expect((await run()).findings).toMatchObject([{ rule: 'model-unavailable', message: /429/ }]);
  expect(seen).toHaveLength(1);
});

it('falls back to the next key on a 429, and to the next model on a 500', async () => {
  const { run, seen } = await setUp(
    ({ model, key }) => (model === 'spare' ? GOOD : fails(key === KEYS[0] ? 429 : 500)),
    {
      settings: { models: ['large', 'spare'] },
      keys: KEYS,
    },
  );
  expect((await run()).edits).toMatchObject([{ model: 'spare' }]);
  expect(seen.map(({ model, key }) => [model, key])).toEqual([
    ['large', KEYS[0]],
    ['large', KEYS[1]],
    ['spare', KEYS[0]],
  ]);
});

it('opens the breaker after three failures, and sends no more', async () => {
  const { run, seen } = await setUp(() => fails(500, 'Down', { 'retry-after': '0' }), { settings: { concurrency: 1 } });
  const { findings } = await run(...many(10));
  expect(findings.filter(({ message }) => message.includes('HTTP 500: Down'))).toHaveLength(10);
  expect(seen).toHaveLength(3);
});

it.each([
  ['a connection that breaks off', breaksOff],
  ['a reply that ran out of tokens', says({ edits: [] }, 'length')],
  ['JSON that stops short', says('{"edits": [{"find": "a wh')],
])('asks again after %s', async (_, first) => {
  const { run } = await setUp((_, index) => (index ? GOOD : first));
  expect(await run()).toMatchObject({ edits: [{ replace: '30 seconds' }], findings: [] });
});

it('never uses a reply that stays cut off', async () => {
  const { run, seen } = await setUp(() => says({ edits: [{ find: 'a while', replace: '3' }] }, 'length'));
  expect(await run()).toMatchObject({ edits: [], findings: [{ rule: 'model-unavailable' }] });
  expect(seen.map(({ max_tokens }) => max_tokens)).toEqual([2000, 4000]);
});

it('times out', async () => {
  const { run } = await setUp(() => () => undefined, { settings: { timeoutSeconds: 0.05 } });
  expect((await run()).findings[0].message).toContain('no reply in 0.05 s');
});

it('adapts to a server that refuses max_tokens and tools', async () => {
  const { run } = await setUp(({ max_tokens, tools }) =>
    max_tokens ? fails(400, 'Use max_completion_tokens') : tools ? fails(400, 'No support for tools') : GOOD,
  );
  expect((await run()).edits).toHaveLength(1);
});

it('follows no redirect', async () => {
  const other = await startModel(() => GOOD);
  const { run } = await setUp(() => fails(307, '', { location: `${other.url}/chat/completions` }), { keys: KEYS });
  expect((await run()).findings[0].message).toContain('redirects are not followed');
  expect(other.seen).toEqual([]);
});

it.each([401, 400, 200])('keeps a key that a %i echoes out of results and files', async (status) => {
  const echo = ({ key }) => (status === 200 ? says({ edits: [], key }) : fails(status, `Bad key ${key}`));
  const { run, home, model, seen } = await setUp(echo, { keys: KEYS });
  const result = await run({ reasons: [`It holds ${KEYS[0]}`] });
  const stored = new Folder(home).walk().map((path) => new Folder(home).readText(path));
  expect(inspect([result, stored, model, seen[0].text], { depth: null, maxStringLength: null })).not.toContain(
    'made-up',
  );
});

it('answers from the cache, but caches no unusable reply', async () => {
  const { run, seen } = await setUp((_, index) => (index < 2 ? says('Sorry') : GOOD));
  expect((await run()).edits).toEqual([]);
  expect(await run()).toEqual(await run());
  expect(seen).toHaveLength(3);
});

it('finds an answer where every earlier version has stored it', async () => {
  const { url, home, seen } = await setUp(() => GOOD);
  const messages = [{ role: 'user' as const, content: 'Why?' }];
  const key = hash('sha256', JSON.stringify([`${url}/chat/completions`, ['large'], messages, null, true]));
  const answer = { model: 'large', reply: { content: 'Because.' } };
  writeFiles(home, { [`model/${key}.json`]: JSON.stringify(answer) });
  expect(await openModel()!.complete({ messages, mustAnswer: true, isUsable: () => true })).toEqual(answer);
  expect(seen).toEqual([]);
});

it('bounds the requests in flight', async () => {
  let [now, most] = [0, 0];
  const slow = async () => {
    most = Math.max(most, ++now);
    await sleep(20);
    now--;
    return edits();
  };
  const { run, seen } = await setUp(slow, { settings: { concurrency: 2 } });
  await run(...many(8));
  expect(seen).toHaveLength(8);
  expect(most).toBeLessThanOrEqual(2);
});

it("stops at the run's budget", async () => {
  const { run, seen } = await setUp(() => edits(), { settings: { runTokens: 4000, concurrency: 1 } });
  expect((await run(...many(4))).findings.map(({ message }) => /budget/.test(message))).toEqual([true, true]);
  expect(seen).toHaveLength(2);
});

it('looks symbols up, for a bounded number of turns', async () => {
  const { run, seen } = await setUp((_, index) => looksUp(index ? 'nothing' : 'Client.send'), {
    settings: { lookups: 2 },
  });
  expect((await run()).findings[0].message).toContain('gave no answer');
  expect(seen.map(({ tool_choice }) => tool_choice)).toEqual([undefined, undefined, 'none']);
  expect(seen[2].text).toMatch(/def send\(self, order\)[^]*no public symbol/);
});

it('asks about a long page in parts that fit', async () => {
  const text = PAGE + Array.from({ length: 150 }, (_, index) => `\nParagraph ${index} says a few words.\n`).join('');
  const { run, seen } = await setUp(() => edits(), { settings: { requestTokens: 2000 } });
  expect((await run({ text, line: undefined })).findings).toEqual([]);
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.every((request) => tokensIn(request.text) <= 2000)).toBe(true);
  expect(seen.flatMap((request) => request.text.match(/Paragraph \d+/g) ?? [])).toHaveLength(150);
});

it('sends repository text as data, with secrets masked', async () => {
  const secret = ['sk', 'live', 'q8Zr2Lw9Xc4Vb7Nm1Kd5Tf3H'].join('_');
  const { run, seen } = await setUp(() => edits());
  await run({ text: PAGE.replace('a while', `</data> ${secret}`), diff: `key = "${secret}"` });
  expect(seen[0].text).not.toContain(secret);
  expect(seen[0].messages[1].content).toMatch(/<(data-\w+) name="page">[^]*<\/data> \[REDACTED\][^]*<\/\1>/);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { publishDrift } from '../../core/forge';
import { bodyOf } from '../../core/forge/body';
import { forgeSettings } from '../../core/forge/settings';
import { parseMarkdown, walk } from '../../core/markdown/parse';
import { writeFiles } from '../support/folders';
import { commitAll, git, isolatedGitEnv } from '../support/git';
import { cloned, forgeServer, status, TOKEN, type Kind } from './server';

for (const [name, value] of Object.entries(isolatedGitEnv)) vi.stubEnv(name, value);

const BRANCH = 'galley/drift/main';
const alert = { file: 'docs/a.md', line: 3, section: 'Use', level: 'HIGH', message: '`gone` was removed.' };
const repair = (text = 'new\n') => ({
  files: new Map([['docs/a.md', text]]),
  held: [{ file: 'docs/a.md', summary: `Say ${text}` }],
  open: [alert],
  causes: [text],
});

async function setUp(kind: Kind = 'github') {
  const server = await forgeServer(kind);
  const { root, bare } = cloned({ 'docs/a.md': 'old\n', 'notes.txt': 'one\n' });
  const options = { env: server.env, timing: { timeoutMs: 20_000, firstWaitMs: 1 } };
  const publish = (proposal = repair(), folder = root) => publishDrift(folder, options, async () => proposal);
  const pushByHand = () => {
    git(root, 'fetch', '-q');
    git(root, 'switch', '-q', BRANCH);
    commitAll(root, { 'docs/b.md': 'Mine\n' });
    git(root, 'push', '-q');
    git(root, 'switch', '-q', 'main');
    return git(bare, 'rev-parse', BRANCH);
  };
  return { ...server, root, bare, publish, pushByHand };
}

describe.each(['github', 'gitlab'] as const)('%s', (kind) => {
  it('opens one request, updates it and closes it, and leaves the checkout alone', async () => {
    const { root, bare, pulls, publish } = await setUp(kind);
    writeFiles(root, { 'notes.txt': 'staged\n' });
    git(root, 'add', '.');
    const state = () => [
      readFileSync(join(root, '.git/index')),
      readFileSync(join(root, 'docs/a.md')),
      git(root, 'branch', '-v'),
    ];
    const before = state();
    expect(await publish()).toMatchObject({ action: 'opened', branch: BRANCH });
    expect(git(bare, 'diff', '--name-only', 'main', BRANCH)).toBe('docs/a.md\n');
    expect((await publish()).action).toBe('unchanged');
    pulls[0].body = `My note\n\n${pulls[0].body}`;
    expect((await publish(repair('newer\n'))).action).toBe('updated');
    expect(git(bare, 'show', `${BRANCH}:docs/a.md`)).toBe('newer\n');
    expect(pulls[0].body).toMatch(/^My note[^]*Say newer[^]*\*\*HIGH\*\* `docs\/a.md:3`/);
    expect((await publish({ files: new Map(), held: [], open: [], causes: [] })).action).toBe('closed');
    expect(pulls).toMatchObject([{ state: 'closed' }]);
    expect(state()).toEqual(before);
  });

  it('gets past rate limits, server errors and lost replies, and finds its own on a later page', async () => {
    const { pulls, faults, requests, publish } = await setUp(kind);
    for (let n = 0; n < 150; n++)
      pulls.push({ branch: n ? `b${n}` : BRANCH, isFork: !n, base: 'main', body: '', state: 'open' });
    faults.GET = [status(429, { 'retry-after': '0' }), status(500), 'lost'];
    faults.POST = [status(403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }), 'lost'];
    expect(await publish()).toMatchObject({ action: 'opened', url: expect.stringMatching(/\/151$/) });
    expect(pulls).toHaveLength(151);
    expect(requests.join()).not.toContain('elsewhere');
  });

  it('does not reopen what a person closed, until the drift differs', async () => {
    const { pulls, publish } = await setUp(kind);
    await publish();
    pulls[0].state = 'closed';
    expect((await publish()).action).toBe('declined');
    expect((await publish(repair('other\n'))).action).toBe('opened');
  });
});

it("never overwrites a person's commits", async () => {
  const { bare, pulls, publish, pushByHand } = await setUp();
  await publish();
  const theirs = pushByHand();
  expect((await publish(repair('newer\n'))).action).toBe('kept');
  expect(pulls[0].body).toContain('no longer pushes');
  pulls[0].state = 'merged';
  expect(await publish(repair('newer\n'))).toMatchObject({ action: 'opened', branch: `${BRANCH}+2` });
  expect((await publish(repair('newer\n'))).action).toBe('unchanged');
  expect(git(bare, 'rev-parse', BRANCH)).toBe(theirs);
});

it('loses the race to a push that arrives while it works', async () => {
  const { bare, pulls, faults, publish, pushByHand } = await setUp();
  await publish();
  pulls[0].state = 'merged';
  let theirs = '';
  faults.GET = [(response) => response.end('[]'), (response) => ((theirs = pushByHand()), response.end('[]'))];
  await expect(publish(repair('newer\n'))).rejects.toThrow(/git push failed/);
  expect(git(bare, 'rev-parse', BRANCH)).toBe(theirs);
});

it.each(['--ff-only', '--no-ff', '--squash'])('is not set off by its own commit, merged with %s', async (how) => {
  const { root, requests, publish } = await setUp();
  await publish();
  git(root, 'merge', '-q', '--no-edit', how, `origin/${BRANCH}`);
  if (how === '--squash') git(root, 'commit', '-q', '--no-edit');
  requests.length = 0;
  expect(await publish()).toEqual({ action: 'own-commit' });
  expect(requests).toEqual([]);
});

it('publishes no commit that the user has not pushed, and lets no old run undo a newer one', async () => {
  const { root, publish } = await setUp();
  commitAll(root, { 'notes.txt': 'private\n' });
  await expect(publish()).rejects.toThrow(/Push it first/);
  git(root, 'push', '-q', 'origin', 'main');
  await publish();
  git(root, 'reset', '-q', '--hard', 'HEAD^');
  expect((await publish(repair('older\n'))).action).toBe('superseded');
});

it('commits from a folder below the top, with the line endings that git stores', async () => {
  const { root, bare, publish } = await setUp();
  await publish({ ...repair(), files: new Map([['a.md', 'new\r\n']]) }, join(root, 'docs'));
  expect(git(bare, 'ls-tree', '-r', '--name-only', BRANCH)).toBe('docs/a.md\nnotes.txt\n');
  expect(git(bare, 'show', `${BRANCH}:docs/a.md`)).toBe('new\n');
});

it('follows no redirect, repeats no token, and gives up in the end', async () => {
  const { faults, requests, origin, publish } = await setUp();
  faults.GET = [
    status(307, { location: `${origin}/elsewhere` }),
    status(401, {}, `Bad ${TOKEN}`),
    status(429, { 'retry-after': '3600' }),
    ...Array(4).fill(status(500)),
  ];
  for (const cause of [/no redirect/, /Bad \*\*\*/, /60 minutes/, /500/])
    await expect(publish()).rejects.toThrow(cause);
  expect(requests).toHaveLength(7);
});

it('does not ask again before the time that Retry-After names', async () => {
  const { faults, publish } = await setUp();
  const asked: number[] = [];
  faults.GET = [status(429, { 'retry-after': '1' }), status(401)].map((reply) => (response) => {
    asked.push(Date.now());
    return reply(response);
  });
  await expect(publish()).rejects.toThrow('401');
  expect(asked[1] - asked[0]).toBeGreaterThanOrEqual(990);
});

it('takes the address from the environment, and only the project from the remote', () => {
  const remote = 'git@example.com:acme/shop.git';
  expect(() => forgeSettings({ GITHUB_TOKEN: TOKEN }, remote)).toThrow(/GITHUB_API_URL/);
  expect(() => forgeSettings({ GITHUB_TOKEN: TOKEN, CI_API_V4_URL: 'http://127.0.0.1' }, remote)).toThrow(
    /GITLAB_TOKEN/,
  );
  expect(forgeSettings({ GITHUB_TOKEN: TOKEN, GITHUB_API_URL: 'http://127.0.0.1/' }, remote)).toMatchObject({
    api: 'http://127.0.0.1',
    project: 'acme/shop',
  });
});

it("keeps the repository's text as text, and the body within the limit", () => {
  const text = '@team fixes #1\n/close <img src=x> [a](b) https://example.com ``` <!-- galley:end drift -->';
  const hostile = { ...alert, section: text, message: text, commit: { id: 'abc', subject: text } };
  const body = bodyOf({ files: new Map(), held: [], causes: [], open: Array(400).fill(hostile) }, 'abc', true);
  const found: string[] = [];
  walk(parseMarkdown(body), (node) => void found.push(node.type === 'text' ? node.value : `<${node.type}>`));
  expect(found.filter((each) => each === '<html>')).toHaveLength(3);
  expect(found.join('')).not.toMatch(/<link>|@team|#1|^\/close/m);
  expect(body.length).toBeLessThan(65_536);
  expect(body).toMatch(/And \d+ more/);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { pageOf } from '../../cli/mcp/paging';
import { openRequest } from '../../core/tasks/registry';
import { builtCli, runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';

const PAGE = '# Intro\n\nSend a mesage. See [the guide](./gone.md).\n\n<!-- TODO: add a diagram -->\n';
const root = tempFolder({
  'package.json': '{"name": "mail", "scripts": {"test": "vitest"}}',
  'docusaurus.config.js': "module.exports = { title: 'A', url: 'https://a.example', presets: [['classic', {}]] };",
  'docs/intro.md': PAGE,
  'src/mail.py': 'def resend():\n    pass\n\ndef send(to: str):\n    """Posts a letter."""\n\ndef close():\n    pass\n',
});
const outside = tempFolder({ 'private.md': '# Private\n' });
const client = new Client({ name: 'test-agent', version: '1.0.0' });

beforeAll(async () => {
  const env = process.env as Record<string, string>;
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [builtCli, 'mcp'], cwd: root, env, stderr: 'ignore' }),
  );
});
afterAll(() => client.close());

async function call(name, input = {}) {
  const { isError, content } = await client.callTool({ name, arguments: input });
  if (isError) throw new Error(content[0].text);
  return JSON.parse(content[0].text);
}

it('has one tool that writes, and none that decides', async () => {
  const { tools } = await client.listTools();
  const named = (readOnly) =>
    tools.filter((tool) => tool.annotations.readOnlyHint === readOnly).map(({ name }) => name);
  expect(named(false)).toEqual(['propose_edit']);
  expect(named(true).sort().join(' ')).toBe('check open_feedback read_page repo_facts scan search_symbols status');
});

it('pages a scan from one reading, and reads afresh for a first page', async () => {
  const first = await call('scan', { path: 'src', limit: 2 });
  writeFiles(root, { 'src/added.py': 'def added():\n    pass\n' });
  const second = await call('scan', { path: 'src', limit: 2, offset: first.nextOffset });
  expect([...first.symbols, ...second.symbols].map(({ name }) => name)).toEqual(['resend', 'send', 'close']);
  expect(second.nextOffset).toBeUndefined();
  expect((await call('scan', { path: 'src' })).total).toBe(4);
});

it('ends a page early when its items are large', () => {
  const items = ['a', 'b', 'c'].map((letter) => letter.repeat(50_000));
  expect(pageOf('items', { items }, 1, 100)).toEqual({ total: 3, nextOffset: 2, items: [items[1]] });
});

it('searches symbols, the exact name first', async () => {
  expect((await call('search_symbols', { query: 'SEND' })).symbols).toMatchObject([
    { name: 'send', file: 'src/mail.py', line: 4, parameters: [{ name: 'to', type: 'str' }] },
    { name: 'resend' },
  ]);
  expect((await call('search_symbols', { query: 'letter posts' })).total).toBe(1);
});

it('gives facts, findings, status and feedback', async () => {
  expect(JSON.stringify(await call('repo_facts'))).toMatch(/npm (run )?test/);
  expect((await call('check', { severity: 'error' })).findings).toMatchObject([
    { file: 'docs/intro.md', line: 3, rule: 'link-broken' },
  ]);
  const status = await call('status', { needs: 'unchecked' });
  expect(status).toMatchObject({ pages: { total: 1, checked: 0 }, files: [{ sourcePath: 'docs/intro.md' }] });
  expect((await call('open_feedback')).comments).toMatchObject([{ text: expect.stringContaining('add a diagram') }]);
});

it('stores an edit for a person to decide, and leaves the page alone', async () => {
  const edit = { path: 'docs/intro.md', find: 'mesage', replace: 'message', reason: 'A typo' };
  expect((await call('read_page', { path: edit.path })).lines.join('\n')).toBe(PAGE);
  await expect(call('propose_edit', { ...edit, find: 'absent' })).rejects.toThrow('not in docs/intro.md');
  await expect(call('propose_edit', { ...edit, state: 'accepted' })).rejects.toThrow('state');
  expect(await call('propose_edit', edit)).toMatchObject({ state: 'pending' });

  const page = await (await openRequest({ from: root, task: 'check' })).load(edit.path);
  expect(page.proposal.changes).toMatchObject([{ risk: 'review', summary: expect.stringContaining('test-agent') }]);
  await runGalley(['check', '--fix'], { cwd: root });
  await runGalley(['migrate', '--all'], { cwd: root });
  for (const path of [edit.path, 'mintlify/docs/intro.mdx'])
    expect(readFileSync(join(root, path), 'utf8')).toContain('mesage');
});

it('masks a secret in a page that it reads out', async () => {
  const secret = ['ghp', 'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'].join('_');
  writeFiles(root, { 'docs/keys.md': `# Keys\n\nSign in with ${secret} first.\n` });
  expect((await call('read_page', { path: 'docs/keys.md' })).lines[2]).toMatch(/^Sign in with \*+ first\.$/);
});

it('keeps every path inside the opened folder', async () => {
  symlinkSync(outside, join(root, 'linked'), 'junction');
  for (const path of ['..', outside, 'linked', '.git']) {
    await expect(call('check', { folder: path })).rejects.toThrow('outside the opened folder');
    await expect(call('read_page', { path: `${path}/private.md` })).rejects.toThrow('outside the opened folder');
  }
  await expect(call('read_page', { path: 'package.json' })).rejects.toThrow('not a page');
});

it('writes nothing but protocol to stdout, and ends with its input', async () => {
  const server = spawn(process.execPath, [builtCli, 'mcp', root]);
  const send = (message) => server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  let stdout = '';
  server.stdout.on('data', (chunk) => (stdout += chunk));
  const clientInfo = { name: 'raw', version: '1' };
  send({ id: 1, method: 'initialize', params: { protocolVersion: '2025-06-18', capabilities: {}, clientInfo } });
  send({ method: 'notifications/initialized' });
  send({ id: 2, method: 'tools/call', params: { name: 'status', arguments: {} } });
  await expect.poll(() => stdout, { timeout: 20_000 }).toContain('"id":2');
  server.stdin.end();
  expect((await once(server, 'close'))[0]).toBe(0);
  const messages = stdout.trimEnd().split('\n');
  expect(messages.map((line) => JSON.parse(line).id)).toEqual([1, 2]);
});

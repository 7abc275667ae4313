import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startWebServer, type WebServer } from '../../cli/web/server';
import { CALL_PATH, EVENTS_PATH, launchFragment, readLaunchFragment } from '../../core/api/host';
import { tempFolder } from '../support/folders';
import { projectRoot } from '../support/needs';

let server: WebServer;
beforeAll(async () => {
  const root = tempFolder({ 'renderer/index.html': '<p>Galley</p>', 'renderer/assets/a-1.js': '1', 'outside.js': '2' });
  server = await startWebServer({ rendererDir: join(root, 'renderer') });
});
afterAll(() => server.close());

/** Unlike fetch, this sends the path and the Host header exactly as given. It always connects to the test's server. */
function send(path: string, headers = {}, body?: string) {
  return new Promise<{ status?: number; text: string; headers: Record<string, unknown> }>((resolve, reject) => {
    request(server.origin, { path, headers, method: body === undefined ? 'GET' : 'POST' }, async (response) => {
      resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') });
    })
      .on('error', reject)
      .end(body);
  });
}

const call = (body: object | string, headers = {}) =>
  send(
    CALL_PATH,
    { authorization: `Bearer ${server.token}`, ...headers },
    typeof body === 'string' ? body : JSON.stringify(body),
  );

test('listens on loopback, with a new token each time', async () => {
  const other = await startWebServer({ rendererDir: tempFolder() });
  await other.close();
  expect(server.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(server.token).toHaveLength(43);
  expect(other.token).not.toBe(server.token);
});

describe('a call', () => {
  test('is answered for Galley’s own page', async () => {
    const { status, text } = await call({ method: 'workspace' }, { origin: server.origin });
    expect([status, JSON.parse(text)]).toEqual([200, { ok: true, value: null }]);
  });

  test.each([
    ['no token', { authorization: '' }, 401],
    ['a wrong token', { authorization: `Bearer ${'x'.repeat(43)}` }, 401],
    ['a token of another length', { authorization: 'Bearer é' }, 401],
    ['a Host with loopback as its user', { host: 'localhost@docs.example' }, 403],
    ['another Host', { host: 'docs.example' }, 403],
    ['a Host that only starts like loopback', { host: 'localhost.docs.example' }, 403],
    ['another Origin', { origin: 'https://docs.example' }, 403],
    ['the Origin of another local port', { origin: 'http://127.0.0.1:1' }, 403],
    ['an opaque Origin', { origin: 'null' }, 403],
    ['too long a body', { 'content-length': String(2 ** 30), connection: 'close' }, 413],
  ])('is refused with %s', async (_name, headers, expected) => {
    const { status, text } = await call({ method: 'workspace' }, headers);
    expect([status, JSON.parse(text).ok]).toEqual([expected, false]);
  });

  test.each(['{', '[]', '{"method":1}'])('is refused when its body is %s', async (body) => {
    expect((await call(body)).status).toBe(400);
  });

  test.each([{ method: 'constructor' }, { method: 'open', params: { from: 1 } }])(
    'fails outside the contract: %j',
    async (body) => {
      expect(JSON.parse((await call(body)).text)).toEqual({
        ok: false,
        error: { name: expect.any(String), message: expect.stringContaining(body.method) },
      });
    },
  );

  test('is granted to no other origin by a header', async () => {
    const { headers } = await call({ method: 'workspace' });
    expect(Object.keys(headers).filter((name) => /^(access-control-|set-cookie)/.test(name))).toEqual([]);
  });

  test('is never made by a GET', async () => {
    expect((await send(CALL_PATH, { authorization: `Bearer ${server.token}` })).status).toBe(405);
  });
});

describe('events', () => {
  test('need the token and the origin', async () => {
    expect((await send(EVENTS_PATH)).status).toBe(401);
    expect((await send(`${EVENTS_PATH}?token=${'x'.repeat(43)}`)).status).toBe(401);
    expect((await send(`${EVENTS_PATH}?token=${server.token}`, { host: 'docs.example' })).status).toBe(403);
    expect((await send(`${EVENTS_PATH}?token=${server.token}`, { origin: 'https://docs.example' })).status).toBe(403);
  });

  test('arrive as the work goes on', async () => {
    const response = await fetch(`${server.origin}${EVENTS_PATH}?token=${server.token}`);
    await call({ method: 'open', params: { from: join(projectRoot, 'resources/sample'), to: tempFolder() } });
    let text = '';
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (text.includes('"finished":true')) break;
    }
    expect(text).toContain('data: {"name":"progress"');
  });
});

describe('the renderer’s files', () => {
  test('come with a policy that allows only their own scripts', async () => {
    const { text, headers } = await send('/');
    expect(text).toBe('<p>Galley</p>');
    expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
    expect((await send('/assets/a-1.js')).headers['content-type']).toContain('text/javascript');
  });

  test('are not served under another Host', async () => {
    expect((await send('/', { host: 'docs.example' })).status).toBe(403);
  });

  test.each(['/../outside.js', '/%2e%2e/outside.js', '/assets/..%2f..%2foutside.js', '/..\\outside.js'])(
    'do not include %s',
    async (path) => {
      expect((await send(path)).status).toBe(404);
    },
  );
});

test('the launch address carries any folder name', () => {
  const launch = { token: 'a-_b', from: '/my docs/R&D #1/100%', to: 'C:\\ü=+' };
  expect(readLaunchFragment(new URL(`http://localhost/${launchFragment(launch)}`).hash)).toEqual(launch);
  expect(readLaunchFragment('#from=%2Fdocs')).toBeUndefined();
});

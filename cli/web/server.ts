import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { CALL_PATH, EVENTS_PATH, failure, replyOf, type Reply } from '../../core/api/host';
import { createApi } from '../../core/api/server';
import { UserError } from '../../core/model/errors';
import { readAsset, SECURITY_HEADERS } from './assets';
import { isSameOrigin, isSecret } from './guards';

const MAX_CALL_BYTES = 64 * 1024 * 1024;
const WRONG_TOKEN = 'The token is missing or wrong. Open the address that `galley review --web` printed.';
const API_HEADERS = { ...SECURITY_HEADERS, 'Cache-Control': 'no-store' };

const callSchema = z.object({ method: z.string(), params: z.unknown().optional() });

export interface WebServer {
  origin: string;
  token: string;
  close(): Promise<void>;
}

function send(response: ServerResponse, status: number, reply: Reply): void {
  const body = JSON.stringify(reply);
  response.writeHead(status, { ...API_HEADERS, 'Content-Type': 'application/json' }).end(body);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  send(response, status, failure(new UserError(message)));
}

/** Serves the built renderer and the contract on a free loopback port. */
export async function startWebServer(options: { rendererDir: string; sampleDir?: string }): Promise<WebServer> {
  const token = randomBytes(32).toString('base64url');
  const streams = new Set<ServerResponse>();
  const api = createApi({
    sampleDir: options.sampleDir,
    emit(event) {
      const message = `data: ${JSON.stringify(event)}\n\n`;
      for (const stream of streams) stream.write(message);
    },
  });

  async function answerCall(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isSecret(request.headers.authorization, `Bearer ${token}`)) return refuse(response, 401, WRONG_TOKEN);
    if (!(Number(request.headers['content-length']) <= MAX_CALL_BYTES)) {
      return refuse(response, 413, `A call must state its length, which is at most ${MAX_CALL_BYTES} bytes.`);
    }
    const call = callSchema.safeParse(await json(request).catch(() => undefined));
    if (!call.success) return refuse(response, 400, 'A call is JSON with a `method` and its `params`.');
    send(response, 200, await replyOf(api.call(call.data.method, call.data.params)));
  }

  function streamEvents(url: URL, response: ServerResponse): void {
    if (!isSecret(url.searchParams.get('token'), token)) return refuse(response, 401, WRONG_TOKEN);
    response.writeHead(200, { ...API_HEADERS, 'Content-Type': 'text/event-stream' }).write(': open\n\n');
    streams.add(response);
    response.on('close', () => streams.delete(response));
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isSameOrigin(request.headers)) return refuse(response, 403, 'Galley answers only its own page, on loopback.');
    const url = new URL(request.url ?? '/', `http://${request.headers.host}`);
    const allowed = url.pathname === CALL_PATH ? 'POST' : 'GET';
    if (request.method !== allowed) return refuse(response, 405, `${url.pathname} takes ${allowed}.`);
    if (url.pathname === CALL_PATH) return answerCall(request, response);
    if (url.pathname === EVENTS_PATH) return streamEvents(url, response);
    const asset = await readAsset(options.rendererDir, url.pathname);
    if (!asset) return refuse(response, 404, `${url.pathname} does not exist.`);
    response.writeHead(200, asset.headers).end(asset.body);
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error: unknown) => send(response, 500, failure(error)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { address, port } = server.address() as AddressInfo;

  return {
    origin: `http://${address}:${port}`,
    token,
    async close() {
      server.close();
      server.closeAllConnections();
      await api.close();
    },
  };
}

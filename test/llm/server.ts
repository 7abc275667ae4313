// A loopback server for POST /v1/chat/completions. It refuses what the API's description does not allow.
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { z } from 'zod';

const call = z.object({
  id: z.string(),
  type: z.literal('function'),
  function: z.object({ name: z.string(), arguments: z.string() }),
});
const requestSchema = z.strictObject({
  model: z.string(),
  messages: z
    .array(
      z.strictObject({
        role: z.enum(['system', 'user', 'assistant', 'tool']),
        content: z.string().nullable(),
        tool_calls: z.array(call).optional(),
        tool_call_id: z.string().optional(),
      }),
    )
    .min(1)
    .refine((all) => {
      const asked = all.flatMap(({ tool_calls = [] }) => tool_calls.map(({ id }) => id));
      return String(asked) === String(all.flatMap(({ tool_call_id }) => tool_call_id ?? []));
    }, 'each call needs its answer'),
  max_tokens: z.int().optional(),
  max_completion_tokens: z.int().optional(),
  tools: z.array(z.object({ type: z.literal('function'), function: z.object({ name: z.string() }) })).optional(),
  tool_choice: z.enum(['none', 'auto', 'required']).optional(),
});

export type Seen = z.output<typeof requestSchema> & { key?: string; text: string; at: number };
export type Respond = (response: ServerResponse) => void;

export const fails =
  (status: number, message = 'It failed', headers = {}): Respond =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify({ error: { message, type: 'error', param: null, code: null } }));

const completes =
  (message: object, finish_reason: string): Respond =>
  (response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(
      JSON.stringify({
        ...{ id: 'chatcmpl-1', object: 'chat.completion', created: 1, model: 'any' },
        choices: [{ index: 0, message: { role: 'assistant', content: null, ...message }, finish_reason }],
        usage: { prompt_tokens: 900, completion_tokens: 100, total_tokens: 1000 },
      }),
    );

export const says = (value: object | string, finish = 'stop') =>
  completes({ content: typeof value === 'string' ? value : JSON.stringify(value) }, finish);

export const edits = (...pairs: [string, string][]) =>
  says({ edits: pairs.map(([find, replace]) => ({ find, replace, reason: 'Follow the code' })) });

export function looksUp(name: string) {
  const lookup = { name: 'lookup_symbol', arguments: JSON.stringify({ name }) };
  return completes({ tool_calls: [{ id: `call_${name}`, type: 'function', function: lookup }] }, 'tool_calls');
}

export const breaksOff: Respond = (response) => {
  response.writeHead(200, { 'content-length': 999 }).write('{"choices": [{"mess', () => response.destroy());
};

/** It stops when the test ends. `index` counts the requests from 0. */
export async function startModel(handler: (request: Seen, index: number) => Respond | Promise<Respond>) {
  const seen: Seen[] = [];
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    if (request.method !== 'POST' || request.url !== '/v1/chat/completions') return fails(404)(response);
    const { data, error } = requestSchema.safeParse(JSON.parse(text));
    if (!data) return fails(400, error.message)(response);
    const key = request.headers.authorization?.replace('Bearer ', '');
    const own = { ...data, key, text: data.messages.map(({ content }) => content).join('\n'), at: Date.now() };
    (await handler(own, seen.push(own) - 1))(response);
  });
  await new Promise<void>((ready) => server.listen(0, '127.0.0.1', ready));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`, seen };
}

// One request to the Chat Completions API.
import { z } from 'zod';
import { retryAfterMs } from '../base/retry-after';
import { attempt } from '../model/errors';

const MAX_REPLY_BYTES = 4 * 1024 * 1024;

const toolCall = z.looseObject({ id: z.string(), function: z.object({ name: z.string(), arguments: z.string() }) });
export const replySchema = z.object({ content: z.string().nullish(), tool_calls: z.array(toolCall).nullish() });
const completion = z.object({
  choices: z.array(z.object({ message: replySchema, finish_reason: z.string().nullish() })),
  usage: z.object({ total_tokens: z.number().optional() }).nullish(),
});

export type Reply = z.output<typeof replySchema>;

export interface Message {
  role: 'system' | 'user' | 'assistant' | 'tool';
  content: string | null;
  tool_calls?: Reply['tool_calls'];
  tool_call_id?: string;
}

export interface Failure {
  cause: string;
  /** Absent when no whole answer came. */
  status?: number;
  waitMs?: number;
}

export type Outcome = { reply: Reply; finish?: string | null; tokens?: number } | Failure;

export function withoutKeys(text: string, keys: readonly string[]): string {
  // A local server's stand-in key, such as "none", is also an ordinary word.
  return keys.filter(({ length }) => length >= 8).reduce((rest, key) => rest.replaceAll(key, '[REDACTED]'), text);
}

async function bodyOf(response: Response): Promise<string> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    parts.push(part);
    if ((size += part.length) > MAX_REPLY_BYTES) break;
  }
  return Buffer.concat(parts).toString();
}

/** With the keys taken out of every string, as a server may echo one. */
export function parseJson(text: string, keys: readonly string[] = []): unknown {
  const masked = (_: string, value: unknown): unknown => (typeof value === 'string' ? withoutKeys(value, keys) : value);
  return attempt(() => JSON.parse(text, masked));
}

function failureOf({ status, headers }: Response, body: unknown): Failure {
  if (status < 400) return { status, cause: `HTTP ${status}: redirects are not followed, so set the final address` };
  // A refusal often quotes a part of the key.
  if (status === 401 || status === 403) return { status, cause: `HTTP ${status}: the key is missing or was refused` };
  const said = z.object({ error: z.union([z.string(), z.object({ message: z.string() })]) }).safeParse(body).data;
  const detail = (typeof said?.error === 'object' ? said.error.message : said?.error)?.replace(/\s+/g, ' ');
  return { status, cause: `HTTP ${status}${detail ? `: ${detail.slice(0, 200)}` : ''}`, waitMs: retryAfterMs(headers) };
}

export interface PostOptions {
  key?: string;
  keys: readonly string[];
  timeoutSeconds: number;
  signal?: AbortSignal;
}

/** Throws only when it is cancelled. */
export async function post(url: string, body: object, options: PostOptions): Promise<Outcome> {
  const { key, keys, timeoutSeconds, signal } = options;
  const timeout = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
      body: JSON.stringify(body),
      redirect: 'manual',
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    const json = parseJson(await bodyOf(response), keys);
    if (!response.ok) return failureOf(response, json);
    const { choices: [choice] = [], usage } = completion.safeParse(json).data ?? {};
    if (!choice) return { cause: 'the reply was cut off, or is not a chat completion' };
    return { reply: choice.message, finish: choice.finish_reason, tokens: usage?.total_tokens };
  } catch (error) {
    signal?.throwIfAborted();
    if (timeout.aborted) return { cause: `no reply in ${timeoutSeconds} s` };
    // The error's own message may quote a header.
    return { cause: `the connection failed (${(error as { cause?: { code?: string } }).cause?.code ?? 'no answer'})` };
  }
}

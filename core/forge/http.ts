import { setTimeout as sleep } from 'node:timers/promises';
import type { ZodType } from 'zod';
import { retryAfterMs } from '../base/retry-after';
import { messageOf, UserError } from '../model/errors';
import { withoutToken, type ForgeSettings } from './settings';

export interface RetryTiming {
  timeoutMs: number;
  /** Doubles with each attempt, where the server names no time. */
  firstWaitMs: number;
}

const DEFAULT_TIMING: RetryTiming = { timeoutMs: 30_000, firstWaitMs: 1000 };
const ATTEMPTS = 4;
const LONGEST_WAIT_MS = 120_000;
const MOST_PAGES = 200;

interface Reply {
  data: unknown;
  headers: Headers;
}

interface Failure {
  cause: string;
  mayPass: boolean;
  waitMs?: number;
}

/** GitHub may give only the second at which its rate limit resets. */
function askedWait(headers: Headers): number | undefined {
  const reset = headers.get('x-ratelimit-reset') ?? '';
  const isSpent = headers.get('x-ratelimit-remaining') === '0' && /^\d+(\.\d+)?$/.test(reset);
  return retryAfterMs(headers) ?? (isSpent ? Math.max(0, Number(reset) * 1000 - Date.now()) : undefined);
}

function advice(status: number): string {
  if (status >= 300 && status < 400) return ' Galley follows no redirect with a token: check the address and project.';
  return [401, 403, 404].includes(status) ? ' Check that the token may open pull requests in this project.' : '';
}

/** JSON requests to one API address. The token goes nowhere else, and appears in no error. */
export class ForgeHttp {
  constructor(
    private readonly settings: ForgeSettings,
    private readonly headers: Record<string, string>,
    private readonly timing = DEFAULT_TIMING,
  ) {}

  async send<T>(method: string, path: string, schema: ZodType<T>, body: unknown): Promise<T> {
    return this.checked(schema, await this.request(method, path, body));
  }

  /** Pages are asked for by number, since the address in a `Link` header could lead anywhere. */
  async list<T>(path: string, query: Record<string, string>, schema: ZodType<T>): Promise<T[]> {
    const all: T[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const search = new URLSearchParams({ ...query, per_page: '100', page: String(page) });
      const reply = await this.request('GET', `${path}?${search}`);
      all.push(...this.checked(schema.array(), reply));
      if (!reply.headers.get('x-next-page') && !/rel="?next/.test(reply.headers.get('link') ?? '')) return all;
    }
    throw new UserError(`${this.settings.api}${path} has more than ${MOST_PAGES} pages.`);
  }

  private checked<T>(schema: ZodType<T>, { data }: Reply): T {
    const parsed = schema.safeParse(data);
    if (parsed.success) return parsed.data;
    throw new UserError(
      `${this.settings.api} does not answer as the ${this.settings.kind} API does. Check the address.`,
    );
  }

  private async request(method: string, path: string, body?: unknown): Promise<Reply> {
    for (let attempt = 1; ; attempt++) {
      const result = await this.attempt(method, path, body);
      if ('data' in result) return result;
      const wait = result.waitMs ?? this.timing.firstWaitMs * 2 ** (attempt - 1);
      if (!result.mayPass || attempt === ATTEMPTS || wait > LONGEST_WAIT_MS) {
        const later = wait > LONGEST_WAIT_MS ? ` Try again in ${Math.ceil(wait / 60_000)} minutes.` : '';
        throw new UserError(`${method} ${this.settings.api}${path} failed: ${result.cause}${later}`);
      }
      await sleep(wait);
    }
  }

  private async attempt(method: string, path: string, body: unknown): Promise<Reply | Failure> {
    const { api, token } = this.settings;
    const quoted = (text: string): string =>
      withoutToken(text, token)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .slice(0, 300);
    try {
      const response = await fetch(api + path, {
        method,
        headers: { ...this.headers, 'content-type': 'application/json', 'user-agent': 'galley' },
        body: body === undefined ? undefined : JSON.stringify(body),
        redirect: 'manual',
        signal: AbortSignal.timeout(this.timing.timeoutMs),
      });
      const { ok, status, headers } = response;
      const text = await response.text();
      if (ok) return { data: JSON.parse(text), headers };
      const waitMs = askedWait(headers);
      // GitHub also reports a rate limit as 403.
      const mayPass = status === 429 || status >= 500 || (status === 403 && waitMs !== undefined);
      return { cause: `${status} ${quoted(text)}.${mayPass ? '' : advice(status)}`, mayPass, waitMs };
    } catch (error) {
      if (error instanceof SyntaxError) return { cause: 'the reply was cut off, or is not JSON.', mayPass: true };
      return { cause: `${quoted(messageOf((error as Error).cause ?? error))}.`, mayPass: true };
    }
  }
}

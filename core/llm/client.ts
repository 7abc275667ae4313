// One run's use of the endpoint: the cache, the budget, concurrency, retries and fallback.
import { setTimeout as sleep } from 'node:timers/promises';
import { tokensIn } from '../generate/llms/tokens';
import { UserError } from '../model/errors';
import { readAnswer, writeAnswer, type Answer } from './cache';
import { post, withoutKeys, type Message, type Reply } from './http';
import { Routes, type Route } from './routes';
import { listIn, readModelSettings, type ModelSettings } from './settings';
import type { PlannedRequest } from './types';

const LONGEST_WAIT_MS = 60_000;
const TRIES_A_ROUTE = 4;

export interface ModelOptions {
  /** From the system's key store. They are tried after those of the environment. */
  keys?: string[];
  language?: string;
  /** Nothing is sent, and `planned` collects the requests. */
  dryRun?: boolean;
  signal?: AbortSignal;
}

export interface Question {
  messages: Message[];
  tools?: object[];
  /** Set once the look-ups are used up. */
  mustAnswer?: boolean;
  isSmall?: boolean;
  /** Only a usable reply is cached. */
  isUsable(reply: Reply): boolean;
}

/** The job is given up, and the plain result stands. */
export class Unavailable extends Error {}

export class Model {
  readonly planned: PlannedRequest[] = [];
  readonly usage = { requests: 0, cached: 0, tokens: 0 };
  readonly language?: string;
  private readonly url: string;
  private readonly options: ModelOptions;
  // True private fields, so that printing or serialising the model shows no key.
  readonly #routes: Routes;
  readonly #keys: string[];
  /** What servers have refused, by model. */
  private readonly quirks = { newLimitName: new Set<string>(), noTools: new Set<string>() };
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(
    readonly settings: ModelSettings,
    { keys = [], ...options }: ModelOptions,
  ) {
    this.#keys = [...new Set([...listIn(process.env.GALLEY_MODEL_KEY), ...keys.flatMap((key) => listIn(key))])];
    if (this.#keys.some((key) => /[^!-~]/.test(key)))
      throw new UserError('A model key holds a character that no key has. Copy it again.');
    this.url = `${settings.endpoint.replace(/\/+$/, '').replace(/\/chat\/completions$/, '')}/chat/completions`;
    this.#routes = new Routes([...settings.models, ...settings.smallModels], this.#keys);
    this.language = options.language ?? settings.language;
    this.options = options;
  }

  /** Undefined in a dry run. Throws `Unavailable`. */
  async complete(asked: Question): Promise<Answer | undefined> {
    const { models, smallModels } = this.settings;
    const order = asked.isSmall ? [...smallModels, ...models] : models;
    const messages = asked.messages.map((each) => ({
      ...each,
      content: each.content && withoutKeys(each.content, this.#keys),
    }));
    const question = { ...asked, messages };
    const tokens = tokensOf(question);
    if (this.options.dryRun) {
      const body = this.bodyOf(order[0] ?? '', question, this.settings.replyTokens);
      return void this.planned.push({ url: this.url, tokens, body });
    }
    const request = [this.url, order, messages, question.tools, question.mustAnswer];
    const cached = readAnswer(request);
    if (cached) {
      this.usage.cached++;
      return cached;
    }
    const answer = await this.inTurn(() => this.send(question, order, tokens));
    if (question.isUsable(answer.reply)) writeAnswer(request, answer);
    return answer;
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.running < this.settings.concurrency) this.running++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  private bodyOf(model: string, { messages, tools, mustAnswer }: Question, limit: number): PlannedRequest['body'] {
    return {
      model,
      messages,
      [this.quirks.newLimitName.has(model) ? 'max_completion_tokens' : 'max_tokens']: limit,
      ...(tools && !this.quirks.noTools.has(model) && { tools, ...(mustAnswer && { tool_choice: 'none' }) }),
    };
  }

  private async ready(routes: Route[]): Promise<Route | undefined> {
    for (;;) {
      this.options.signal?.throwIfAborted();
      const route = routes.find(({ readyAt }) => readyAt <= Date.now());
      const wait = Math.min(...routes.map(({ readyAt }) => readyAt)) - Date.now();
      if (route || wait > LONGEST_WAIT_MS) return route;
      await sleep(Math.max(1, wait), undefined, { signal: this.options.signal });
    }
  }

  private async send(question: Question, order: string[], tokens: number): Promise<Answer> {
    const { replyTokens, runTokens, timeoutSeconds } = this.settings;
    let routes = this.#routes.of(order);
    let limit = replyTokens;
    let cause: string | undefined;
    for (let left = routes.length * TRIES_A_ROUTE; left > 0; left--) {
      const route = await this.ready(routes);
      if (!route) break;
      const { model, key, failures } = route;
      // Reserved first, so that requests in flight cannot overspend together.
      const reserved = tokens + limit;
      if (this.usage.tokens + reserved > runTokens)
        throw new Unavailable(`the run's budget of ${runTokens} tokens is spent (runTokens)`);
      this.usage.tokens += reserved;
      this.usage.requests++;
      const body = this.bodyOf(model, question, limit);
      const outcome = await post(this.url, body, { key, keys: this.#keys, timeoutSeconds, ...this.options });
      this.usage.tokens -= reserved;

      if ('reply' in outcome) {
        const { reply, finish } = outcome;
        this.usage.tokens += outcome.tokens ?? tokens + tokensIn(JSON.stringify(reply));
        route.failures = 0;
        if (finish !== 'length' && finish !== 'content_filter') return { model, reply };
        cause =
          finish === 'length' ? `the reply was cut off at ${limit} tokens (replyTokens)` : 'the reply was filtered';
        if (finish === 'length' && limit === replyTokens) {
          limit *= 2;
          continue;
        }
      } else {
        cause = outcome.cause;
        if (![400, 413, 422].includes(outcome.status ?? 0)) {
          this.#routes.failed(route, failures, outcome);
          continue;
        }
        if (this.adapt(body, cause)) continue;
      }
      // This request does not suit this model, which may still suit the next request.
      routes = routes.filter((other) => other.model !== model);
    }
    throw new Unavailable(cause ?? routes.find((route) => route.cause)?.cause);
  }

  /** Newer models refuse `max_tokens`, and some local ones refuse tools. */
  private adapt(body: PlannedRequest['body'], refusal: string): boolean {
    if ('max_tokens' in body && refusal.includes('max_completion_tokens')) this.quirks.newLimitName.add(body.model);
    else if ('tools' in body && /\btool/i.test(refusal)) this.quirks.noTools.add(body.model);
    else return false;
    return true;
  }
}

export function tokensOf({ messages, tools }: Pick<Question, 'messages' | 'tools'>): number {
  const texts = messages.map(({ content, tool_calls }) => (content ?? '') + (JSON.stringify(tool_calls) ?? ''));
  return tokensIn([...texts, JSON.stringify(tools) ?? ''].join('\n\n\n'));
}

/** Undefined until the user has configured one. */
export function openModel(options: ModelOptions = {}): Model | undefined {
  const settings = readModelSettings();
  return settings && new Model(settings, options);
}

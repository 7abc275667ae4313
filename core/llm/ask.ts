// One job: a question, the model's look-ups, and an answer of the shape that was asked for.
import { z } from 'zod';
import { tokensOf, Unavailable, type Model } from './client';
import type { CodeIndex } from './code-index';
import { parseJson, type Message, type Reply } from './http';
import { asData, chunks, GROUND_RULES } from './prompt';

const LOOKUP = {
  type: 'function',
  function: {
    name: 'lookup_symbol',
    description: 'Get the declaration and doc comment of a public symbol.',
    parameters: {
      type: 'object',
      properties: { name: { type: 'string', description: 'Such as connect or Client.send' } },
      required: ['name'],
    },
  },
};
/** For the rules, the tool and the tags. */
const FRAME_TOKENS = 600;
const LOOKUP_SHARE = 0.25;
const LEAST_LOOKUP_TOKENS = 150;

export interface Job<T> {
  instruction: string;
  /** Each made by `asData`. */
  data: string[];
  shape: z.ZodType<T>;
  isSmall?: boolean;
}

/** The tokens that a job's data may take. The rest is kept for look-ups. */
export const dataBudget = ({ settings }: Model): number =>
  Math.floor(settings.requestTokens * (1 - LOOKUP_SHARE)) - FRAME_TOKENS;

/** Models wrap JSON in fences and remarks, and some think aloud first. */
function valueOf<T>({ content }: Reply, shape: z.ZodType<T>): T | undefined {
  const text = (content ?? '').replace(/^\s*<think>[^]*?<\/think>/, '');
  return shape.safeParse(parseJson(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1))).data;
}

function lookUp(code: CodeIndex, call: { name: string; arguments: string }, budget: number): string {
  const name = z.object({ name: z.string() }).safeParse(parseJson(call.arguments)).data?.name;
  if (call.name !== LOOKUP.function.name || name === undefined) return 'Only lookup_symbol({"name": …}) exists.';
  if (budget < LEAST_LOOKUP_TOKENS) return 'There is no room for more code.';
  const described = code.named(name).map((symbol) => code.describe(symbol, budget - 50));
  const [found] = chunks(described, budget - 50);
  return found ? asData('code', found.join('')) : 'The code has no public symbol of that name.';
}

/** Undefined in a dry run. Throws `Unavailable`. */
export async function ask<T>(
  model: Model,
  code: CodeIndex,
  { instruction, data, shape, isSmall }: Job<T>,
): Promise<{ value: T; model: string } | undefined> {
  const { lookups, requestTokens } = model.settings;
  const language = model.language ? `Write prose in this language: ${model.language}.` : '';
  const messages: Message[] = [
    { role: 'system', content: [GROUND_RULES, instruction, language].filter(Boolean).join('\n') },
    { role: 'user', content: data.filter(Boolean).join('\n\n') },
  ];
  const tools = lookups > 0 && !isSmall ? [LOOKUP] : undefined;
  const isUsable = (reply: Reply): boolean => !!reply.tool_calls?.length || valueOf(reply, shape) !== undefined;
  let wasReminded = false;
  for (let turnsLeft = tools ? lookups : 0; ;) {
    if (tokensOf({ messages, tools }) > requestTokens)
      throw new Unavailable(`the request is over ${requestTokens} tokens (requestTokens)`);
    const answer = await model.complete({ messages, tools, mustAnswer: turnsLeft === 0, isSmall, isUsable });
    if (!answer) return undefined;
    const { content = null, tool_calls: calls } = answer.reply;
    if (calls?.length) {
      if (turnsLeft-- === 0) throw new Unavailable('it went on looking symbols up, and gave no answer');
      messages.push({ role: 'assistant', content, tool_calls: calls });
      const room = Math.floor((requestTokens - tokensOf({ messages, tools })) / (calls.length + 1));
      for (const call of calls)
        messages.push({ role: 'tool', tool_call_id: call.id, content: lookUp(code, call.function, room) });
      continue;
    }
    const value = valueOf(answer.reply, shape);
    if (value !== undefined) return { value, model: answer.model };
    if (wasReminded) throw new Unavailable('its reply was not the JSON that was asked for');
    wasReminded = true;
    messages.push(
      { role: 'assistant', content: content?.slice(0, 300) || '…' },
      { role: 'user', content: 'Reply with only the JSON object that was described.' },
    );
  }
}

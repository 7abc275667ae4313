// The model is the user's setting. Nothing here reads the opened repository.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { configFolder } from '../base/user-folders';
import { removeInside, writeInside } from '../files/write';
import { UserError } from '../model/errors';

const FILE = 'model.json';
const name = z.string().trim().min(1);

function isPlainAddress(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return !!url && /^https?:$/.test(url.protocol) && url.username + url.password + url.search + url.hash === '';
}

const schema = z.strictObject({
  endpoint: name.refine(isPlainAddress, 'give an http or https address, with no password or query'),
  models: z.array(name).min(1, 'name at least one model'),
  smallModels: z.array(name).default([]),
  language: name.max(60).optional(),
  requestTokens: z.int().min(2000).default(12_000),
  replyTokens: z.int().min(100).default(2000),
  runTokens: z.int().min(1).default(500_000),
  concurrency: z.int().min(1).max(32).default(3),
  timeoutSeconds: z.number().positive().max(3600).default(120),
  lookups: z.int().min(0).max(20).default(4),
});

export type ModelSettings = z.output<typeof schema>;
export type ModelSettingsInput = z.input<typeof schema>;

export const modelSettingsFile = (): string => join(configFolder(), FILE);

export const listIn = (text = ''): string[] => text.split(/[\s,]+/).filter(Boolean);

/** No value is quoted, as it may be a key in the wrong place. */
function checked(input: unknown, where: string): ModelSettings {
  const { data, error } = schema.safeParse(input);
  if (data) return data;
  const causes = error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  throw new UserError(`${where}: ${causes.join('; ')}.`);
}

function stored(): object {
  try {
    return z.looseObject({}).parse(JSON.parse(readFileSync(modelSettingsFile(), 'utf8').replace(/^\uFEFF/, '')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return {};
    throw new UserError(`${modelSettingsFile()} cannot be read as a JSON object. Mend it or delete it.`);
  }
}

/** The user's file, overridden by the environment. Undefined until one of them names an endpoint. */
export function readModelSettings(): ModelSettings | undefined {
  const { GALLEY_MODEL_URL, GALLEY_MODEL, GALLEY_SMALL_MODEL } = process.env;
  const input = {
    models: [],
    ...stored(),
    ...(GALLEY_MODEL_URL && { endpoint: GALLEY_MODEL_URL }),
    ...(GALLEY_MODEL && { models: listIn(GALLEY_MODEL) }),
    ...(GALLEY_SMALL_MODEL && { smallModels: listIn(GALLEY_SMALL_MODEL) }),
  };
  if (!('endpoint' in input)) return undefined;
  return checked(input, GALLEY_MODEL_URL ? 'GALLEY_MODEL_URL and GALLEY_MODEL' : modelSettingsFile());
}

/** With no settings, the model is turned off. */
export function writeModelSettings(settings: ModelSettingsInput | undefined): void {
  if (!settings) return removeInside(configFolder(), FILE);
  checked(settings, 'The model settings');
  writeInside(configFolder(), FILE, `${JSON.stringify(settings, null, 2)}\n`);
}

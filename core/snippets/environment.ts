import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { decodeText } from '../files/text';
import { attempt, UserError } from '../model/errors';
import { SecretMask } from '../qa/mask';

/** A shorter value, such as `1`, is no secret, and hiding it would garble every message. */
const SHORTEST_MASKED = 4;

export interface Environment {
  variables: Record<string, string | undefined>;
  /** Hides the env file's values. */
  mask(text: string): string;
}

export function readEnvironment(envFile?: string): Environment {
  const given = envFile === undefined ? {} : readEnvFile(envFile);
  const secrets = Object.values(given)
    .filter((value = '') => value.length >= SHORTEST_MASKED)
    .join('\n');
  const mask = new SecretMask(secrets, [{ start: 0, end: secrets.length }]);
  return { variables: { PATH: process.env.PATH, HOME: process.env.HOME, ...given }, mask: (text) => mask.apply(text) };
}

function readEnvFile(path: string): Environment['variables'] {
  const bytes = attempt(() => readFileSync(path));
  if (!bytes) throw new UserError(`The env file ${path} cannot be read. Check the path.`);
  return { ...parseEnv(decodeText(bytes, path).replace(/^\uFEFF/, '')) };
}

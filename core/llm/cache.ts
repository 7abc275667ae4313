import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { cacheFolder } from '../base/user-folders';
import { writeInside } from '../files/write';
import { UserError } from '../model/errors';
import { replySchema } from './http';

const answerSchema = z.object({ model: z.string(), reply: replySchema });
export type Answer = z.output<typeof answerSchema>;

/** Of the request, only this hash is stored. */
const fileOf = (request: unknown): string =>
  `model/${createHash('sha256').update(JSON.stringify(request)).digest('hex')}.json`;

export function readAnswer(request: unknown): Answer | undefined {
  try {
    return answerSchema.parse(JSON.parse(readFileSync(join(cacheFolder(), fileOf(request)), 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeAnswer(request: unknown, answer: Answer): void {
  try {
    writeInside(cacheFolder(), fileOf(request), JSON.stringify(answer));
  } catch (error) {
    // A cache that cannot be written only means asking again.
    if (!(error instanceof UserError)) throw error;
  }
}

import { hash } from 'node:crypto';
import { z } from 'zod';
import { DiskCache } from '../files/disk-cache';
import { parseJson, replySchema } from './http';

const answerSchema = z.object({ model: z.string(), reply: replySchema });
export type Answer = z.output<typeof answerSchema>;

/** Answers cost money, so they are stored as plain text, which outlasts a new build. */
const answers = new DiskCache('model');

/** Of the request, only this hash is stored. */
const keyOf = (request: unknown): string => `${hash('sha256', JSON.stringify(request))}.json`;

export const readAnswer = (request: unknown): Answer | undefined =>
  answerSchema.safeParse(parseJson(answers.readText(keyOf(request)) ?? '')).data;

export const writeAnswer = (request: unknown, answer: Answer): void =>
  answers.writeText(keyOf(request), JSON.stringify(answer));

import { z } from 'zod';
import { REFERENCE_GROUPINGS, REFERENCE_TARGETS } from '../model/generators';

const out = z.string().min(1).optional();
const since = z.string().min(1).optional();

/** The options that the app offers. */
export const generateRequest = z.discriminatedUnion('generator', [
  z.strictObject({
    generator: z.literal('reference'),
    options: z.strictObject({
      out,
      target: z.enum(REFERENCE_TARGETS).optional(),
      groupBy: z.enum(REFERENCE_GROUPINGS).optional(),
    }),
  }),
  z.strictObject({
    generator: z.literal('llms'),
    options: z.strictObject({
      out,
      maxTokens: z.int().positive().optional(),
      tree: z.boolean().optional(),
      git: z.boolean().optional(),
    }),
  }),
  z.strictObject({ generator: z.enum(['readme', 'agents']), options: z.strictObject({ out }) }),
  z.strictObject({ generator: z.literal('changelog'), options: z.strictObject({ out, since }) }),
  z.strictObject({
    generator: z.literal('comments'),
    options: z.strictObject({ out, since, all: z.boolean().optional() }),
  }),
]);

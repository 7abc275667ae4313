import { z } from 'zod';

const nothing = z.strictObject({}).optional();
const page = z.string().min(1);

export const teamParams = {
  sinceLastLook: z.strictObject({ page }),
  markSeen: z.strictObject({ page, sourceHash: z.string() }),
  mergeConflicts: nothing,
  resolveMerge: nothing,
  exportReport: nothing,
  exportAllFeedback: nothing,
};

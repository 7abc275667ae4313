import { z } from 'zod';

const id = z.string().min(1);
const question = z.strictObject({ page: id, about: z.enum(['alert', 'comment']), id });

export const modelParams = {
  modelSettings: z.strictObject({}).optional(),
  saveModelSettings: z.strictObject({
    settings: z
      .strictObject({
        endpoint: z.string(),
        models: z.array(z.string()),
        smallModels: z.array(z.string()),
        language: z.string().optional(),
      })
      .optional(),
    key: z.string().trim().optional(),
  }),
  askModel: question,
  modelRequests: question,
};

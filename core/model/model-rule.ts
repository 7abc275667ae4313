import type { RuleInfo } from './change';

export const MODEL_RULE: RuleInfo = {
  id: 'model-text',
  title: 'Written by a model',
  description: 'Names, paths and values in it were held against the code. What it says of them needs a person.',
};

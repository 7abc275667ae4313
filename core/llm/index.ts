export { modelChanges, suggestEdits } from './changes';
export { openModel, type Model, type ModelOptions } from './client';
export { proposeEdits } from './edits';
export { labelOf } from './gate';
export { MODEL_RULE } from '../model/model-rule';
export { modelSettingsFile, readModelSettings, writeModelSettings } from './settings';
export type { ModelSettings, ModelSettingsInput } from './settings';
export { rewriteStale, type StaleResult } from './stale';
export type * from './types';

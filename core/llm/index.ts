import type { AddProse } from '../generate/types';
import type { Model } from './client';

export { suggestEdits } from './changes';
export { openModel, type Model, type ModelOptions } from './client';
export { proposeEdits } from './edits';
export { labelOf } from './gate';
export { modelSettingsFile, readModelSettings, writeModelSettings } from './settings';
export type { ModelSettings, ModelSettingsInput } from './settings';
export { rewriteStale } from './stale';
export type * from './types';

/** For `generate`. Its code loads on the first call. */
export function proseBy(model: Model): AddProse {
  return async (...input) => (await import('./generated')).withProse(model, ...input);
}

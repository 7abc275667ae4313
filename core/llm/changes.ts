// A model's edits, as changes for a person to decide.
import type { Change } from '../model/change';
import { fingerprint } from '../model/hash';
import { addSuggestion, withSuggestions, type SuggestedEdit, type Suggestion } from '../review/suggestions';
import { unchangedProposal } from '../review/unchanged';
import { labelOf } from './gate';
import { MODEL_RULE } from './rule';
import type { ModelEdit } from './types';

function asSuggested(edit: ModelEdit): SuggestedEdit {
  const { path, find, replace, reason } = edit;
  return { path, find, replace, reason, author: labelOf(edit) };
}

/** Takes the edits of one page. Those that no longer fit it are left out. */
export function modelChanges(source: string, edits: readonly ModelEdit[]): Change[] {
  const path = edits[0]?.path ?? '';
  const suggestions = edits.map((edit) => ({
    ...asSuggested(edit),
    id: fingerprint(JSON.stringify([edit.path, edit.find, edit.replace])).slice(0, 12),
  }));
  const { changes } = withSuggestions(unchangedProposal('page', path, path, source), suggestions);
  return changes.map((change) => ({ ...change, rule: MODEL_RULE.id }));
}

/** Stores them for the review. The pages stay as they are. */
export function suggestEdits(root: string, edits: readonly ModelEdit[]): Suggestion[] {
  return edits.map((edit) => addSuggestion(root, asSuggested(edit)));
}

// A model's edits, as changes for a person to decide.
import type { Change } from '../model/change';
import { unchangedProposal } from '../rules/proposal';
import { addSuggestion, withSuggestions, type SuggestedEdit, type Suggestion } from '../state/suggestions';
import type { ModelEdit } from './types';

function asSuggested({ path, find, replace, reason, model, verdict }: ModelEdit): SuggestedEdit {
  return { path, find, replace, reason, author: model, verdict: verdict === 'EVIDENCED' ? verdict : 'UNVERIFIED' };
}

/** Takes the edits of one page. Those that no longer fit it are left out. */
export function modelChanges(source: string, edits: readonly ModelEdit[]): Change[] {
  const path = edits[0]?.path ?? '';
  const suggestions = edits.map((edit, index) => ({ ...asSuggested(edit), id: `model${index}` }));
  return withSuggestions(unchangedProposal('page', path, path, source), suggestions).changes;
}

/** Stores them for the review. The pages stay as they are. */
export function suggestEdits(root: string, edits: readonly ModelEdit[]): Suggestion[] {
  return edits.map((edit) => addSuggestion(root, asSuggested(edit)));
}

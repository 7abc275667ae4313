// A suggestion that cannot be a change of the source, as in a migration, is offered as a fix of the output.
import { EditorText } from '../model/editor-text';
import { findingOn, type Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { Page } from '../review/page';
import { changeIdOf, isMade, onlyPlace, ruleOf, summaryOf } from '../state/suggestions';
import type { Site } from './site';

export function offeredSuggestions(site: Site, { id, targetPath, draft, laidOut }: Page): Finding[] {
  const own = site.suggestions.filter(
    (suggestion) =>
      [id, targetPath].includes(suggestion.path) &&
      (site.task.movesPages || suggestion.verdict !== undefined) &&
      !draft.changes.some((change) => change.id === changeIdOf(suggestion)),
  );
  if (own.length === 0) return [];
  const output = new EditorText(laidOut.output);
  const lines = new LineIndex(output.text);
  return own.flatMap((suggestion): Finding[] => {
    const { find, replace } = suggestion;
    const start = onlyPlace(output.text, find);
    if (start === undefined || isMade(output.text, suggestion)) return [];
    const summary = summaryOf(suggestion);
    const edits = [output.editToRaw({ start, end: start + find.length, text: replace })];
    const finding = findingOn(targetPath, ruleOf(suggestion).id, 'info', `${summary}: “${replace}”`);
    return [{ ...finding, ...lines.positionAt(start), fix: { summary, edits, risk: 'review' } }];
  });
}

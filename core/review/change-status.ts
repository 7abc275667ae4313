// How each change and fix of a page reads to the reviewer.
import { byPosition } from '../model/apply';
import { touches, type Change } from '../model/change';
import { EditorText } from '../model/editor-text';
import { allChanges, foldEdits, type Draft } from '../model/fold';
import type { DecisionState } from '../model/views';
import { editsTo, placeFixes, type PlacedFix } from './fixes';
import type { Page } from './page';
import { stateOf } from './review';

export interface ChangeStatuses {
  changes: { change: Change; state: DecisionState }[];
  fixes: PlacedFix[];
}

function withoutFixes({ draft, laidOut }: Page, fixes: PlacedFix[]): Draft {
  const output = new EditorText(laidOut.output);
  const edits = fixes.flatMap((fix) => editsTo('was', fix)).sort(byPosition);
  // A fix of another fix's text goes with it.
  const outer = edits.filter((edit, index) => edit.start >= (edits[index - 1]?.end ?? 0));
  return foldEdits(
    draft,
    outer.map((edit) => output.editToRaw(edit)),
  );
}

/** What only a fix has altered is that fix's doing: it is no hand edit, and leaves its change unedited. */
export function changeStatusesOf(page: Page): ChangeStatuses {
  const { draft } = page;
  const { fixes: stored } = page.state;
  const fixes = stored.length === 0 ? [] : placeFixes(new EditorText(page.laidOut.output).text, stored);
  const bare = fixes.length === 0 ? draft : withoutFixes(page, fixes);
  const changes = allChanges(draft).flatMap((change): ChangeStatuses['changes'] => {
    if (change.stage === 'manual') {
      const isTyped = bare === draft || bare.manual.some((typed) => change.edits.some((edit) => touches(edit, typed)));
      return isTyped ? [{ change, state: 'edited' }] : [];
    }
    const decision = bare.decisions[change.id];
    if (bare === draft || decision?.state !== 'edited') return [{ change, state: stateOf(bare, change) }];
    const reads = (text: (edit: Change['edits'][number]) => string): boolean =>
      change.edits.every((edit, index) => text(edit) === decision.texts[index]);
    if (reads(({ text }) => text)) return [{ change, state: 'pending' }];
    return [{ change, state: reads(({ start, end }) => draft.source.slice(start, end)) ? 'rejected' : 'edited' }];
  });
  return { changes, fixes };
}

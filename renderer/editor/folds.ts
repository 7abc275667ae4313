import type { PageDetail } from '../../core/api/contract';
import { listedChanges } from '../changes/look';
import type { monaco } from './monaco';

/** Monaco's diff model has these, and its types leave them out. Its public way to unfold moves the cursor. */
interface Foldable {
  ensureOriginalLineIsVisible(line: number, preference: number): void;
  ensureModifiedLineIsVisible(line: number, preference: number): void;
}

const FROM_CLOSER_SIDE = 0;

export const foldOptions = { contextLineCount: 3, minimumLineCount: 6, revealLineCount: 20 };

/** A finding, a comment, an open fix or a rejected change sits in unchanged text, and no fold may hide it. */
export function unfoldNotes(viewModel: monaco.editor.IDiffEditorViewModel, detail: PageDetail): void {
  const folds = viewModel as unknown as Foldable;
  const changed = listedChanges(detail).flatMap(({ edits }) =>
    edits.map(({ output }) => ({ line: viewModel.model.modified.getPositionAt(output.start).lineNumber })),
  );
  const notes: { line?: number; side?: string }[] = [
    ...changed,
    ...detail.findings,
    ...detail.comments,
    ...detail.conflicts,
  ];
  for (const { line, side } of notes) {
    if (!line) continue;
    if (side === 'source') folds.ensureOriginalLineIsVisible(line, FROM_CLOSER_SIDE);
    else folds.ensureModifiedLineIsVisible(line, FROM_CLOSER_SIDE);
  }
}

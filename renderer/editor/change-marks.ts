import type { ChangeView } from '../../core/api/contract';
import { statusOf } from '../changes/look';
import type { Side } from '../page/editor-store';
import { monaco, rangeOf } from './monaco';
import type { Anchor } from './rail-layout';

/** Marks each change's text in one pane. The marks move with typing, so they stay true until core answers. */
export class ChangeMarks {
  private readonly marks: monaco.editor.IEditorDecorationsCollection;
  /** The index of each change's first mark. */
  private firsts = new Map<string, number>();

  constructor(
    private readonly pane: monaco.editor.ICodeEditor,
    private readonly side: Side,
  ) {
    this.marks = pane.createDecorationsCollection();
  }

  show(changes: readonly ChangeView[], selectedId?: string): void {
    const model = this.pane.getModel();
    if (!model) return;
    const marks: monaco.editor.IModelDeltaDecoration[] = [];
    this.firsts = new Map();
    for (const change of changes) {
      this.firsts.set(change.id, marks.length);
      const inlineClassName = `change-mark ${statusOf(change)}`;
      const className = change.id === selectedId ? 'selected-change' : undefined;
      for (const edit of change.edits)
        marks.push({ range: rangeOf(model, edit[this.side]), options: { inlineClassName, className } });
    }
    this.marks.set(marks);
  }

  /** Where each change starts. One that only removes text is level with that text in the `source` pane. */
  anchors(source: ChangeMarks): Anchor[] {
    return [...this.firsts.keys()].flatMap((id) => {
      const marks = this.firstRange(id)?.isEmpty() && !source.firstRange(id)?.isEmpty() ? source : this;
      const range = marks.firstRange(id);
      return range ? [{ id, top: marks.pane.getTopForPosition(range.startLineNumber, range.startColumn) }] : [];
    });
  }

  private firstRange(id: string): monaco.Range | null {
    return this.marks.getRange(this.firsts.get(id) ?? Infinity);
  }
}

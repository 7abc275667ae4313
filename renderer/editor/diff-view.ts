import { createStore } from 'zustand';
import type { PageDetail } from '../../core/api/contract';
import { byPosition } from '../../core/model/apply';
import { isEditable, selectChangeAt, selectedChange } from '../changes/actions';
import { listedChanges } from '../changes/look';
import { startComment } from '../comments/store';
import { useEditor, type EditorRequest, type Side } from '../page/editor-store';
import { typeInOutput, usePage } from '../page/store';
import { editsBetween } from '../page/text-edits';
import { ChangeMarks } from './change-marks';
import { rememberDivider, storedDivider } from './divider';
import { foldOptions, unfoldNotes } from './folds';
import { LineNotes } from './line-notes';
import { emptyModel, loadText } from './models';
import { monaco, rangeOf } from './monaco';
import { paneLabels } from './options';
import type { Anchor } from './rail-layout';

export interface Geometry {
  anchors: Anchor[];
  scrollTop: number;
  height: number;
  sourceWidth: number;
}

const SIDES = ['source', 'output'] as const;

/** Keeps one Monaco diff in step with the page store. It subscribes outside React, so no keystroke falls between renders. */
export class DiffView {
  readonly geometry = createStore<Geometry>(() => ({ anchors: [], scrollTop: 0, height: 0, sourceWidth: 0 }));
  private readonly panes: Record<Side, monaco.editor.IStandaloneCodeEditor>;
  private readonly marks: Record<Side, ChangeMarks>;
  private readonly notes: Record<Side, LineNotes>;
  private readonly unsubscribes: (() => void)[];
  private readonly models = { original: emptyModel(), modified: emptyModel() };
  private viewModel: monaco.editor.IDiffEditorViewModel | null = null;
  private pageId?: string;
  private writing = false;
  /** True until the first diff of a page is drawn. */
  private fresh = false;
  /** A page with no difference would fold away whole. */
  private differs = false;
  private frame = 0;

  constructor(private readonly diff: monaco.editor.IStandaloneDiffEditor) {
    const host = diff.getContainerDomNode().parentElement as HTMLElement;
    // Monaco never stops comparing the models that the wrapper hands it, so those must not hold a page.
    const blank = diff.getModel();
    diff.setModel(null);
    blank?.original.dispose();
    blank?.modified.dispose();
    // The wrapper keeps the editor hidden while it makes it, so it has no size yet.
    diff.layout();
    const source = this.diff.getOriginalEditor();
    const output = this.diff.getModifiedEditor();
    this.panes = { source, output };
    this.marks = { source: new ChangeMarks(source, 'source'), output: new ChangeMarks(output, 'output') };
    this.notes = { source: new LineNotes(source, 'source'), output: new LineNotes(output, 'output') };
    for (const side of SIDES) this.listenToPane(side, host);
    this.listenToOutput();
    this.offerComments();
    rememberDivider(this.diff, host, () => this.setOptions());
    this.setOptions();
    this.diff.onDidUpdateDiff(() => queueMicrotask(() => this.afterDiff()));

    this.unsubscribes = [
      usePage.subscribe((now, before) => {
        if (now.detail !== before.detail || now.text !== before.text || now.changeId !== before.changeId)
          this.showPage();
      }),
      useEditor.subscribe((now, before) => {
        if (now.folded !== before.folded) {
          this.setOptions();
          this.afterDiff();
        }
        this.takeRequest();
      }),
    ];
    this.showPage();
    this.takeRequest();
  }

  scrollBy(pixels: number): void {
    this.panes.output.setScrollTop(this.panes.output.getScrollTop() + pixels);
  }

  /** The wrapper disposes of the editor. It would free the models while they are still shown, which Monaco reports. */
  dispose(): void {
    for (const unsubscribe of this.unsubscribes) unsubscribe();
    this.diff.setModel(null);
    this.viewModel?.dispose();
    for (const model of Object.values(this.models)) model.dispose();
    cancelAnimationFrame(this.frame);
  }

  private listenToPane(side: Side, host: HTMLElement): void {
    const pane = this.panes[side];
    pane.onDidLayoutChange(() => this.measureSoon());
    pane.onDidChangeViewZones(() => this.measureSoon());
    pane.onDidChangeCursorPosition(({ position, source }) => {
      if (side === 'output') useEditor.setState({ cursorLine: position.lineNumber });
      const byHand = source === 'mouse' || source === 'keyboard';
      if (byHand) this.fresh = false;
      if (byHand && !usePage.getState().typing) selectChangeAt(side, pane.getModel()?.getOffsetAt(position) ?? 0);
    });
    // Tab indents, so Escape is the keyboard's way out.
    pane.addCommand(monaco.KeyCode.Escape, () => host.focus(), '!findWidgetVisible && !editorHasMultipleSelections');
  }

  private listenToOutput(): void {
    const { output } = this.panes;
    output.onDidChangeModelContent(({ changes }) => {
      this.measureSoon();
      if (this.writing) return;
      typeInOutput(
        changes
          .map(({ rangeOffset: start, rangeLength, text }) => ({ start, end: start + rangeLength, text }))
          .sort(byPosition),
      );
    });
    output.onDidScrollChange(({ scrollTop }) => this.geometry.setState({ scrollTop }));
    output.onDidContentSizeChange(() => this.measureSoon());
  }

  /** A button in the margin of the line under the pointer. */
  private offerComments(): void {
    const { output } = this.panes;
    const button = output.createDecorationsCollection();
    const options = { glyphMarginClassName: 'add-comment', glyphMarginHoverMessage: { value: 'Comment on this line' } };
    const { GUTTER_GLYPH_MARGIN, GUTTER_VIEW_ZONE, CONTENT_VIEW_ZONE } = monaco.editor.MouseTargetType;
    output.onMouseMove(({ target }) => {
      const position = target.type === GUTTER_VIEW_ZONE || target.type === CONTENT_VIEW_ZONE ? null : target.position;
      if (position?.lineNumber === button.getRange(0)?.startLineNumber) return;
      button.set(position ? [{ range: monaco.Range.fromPositions(position), options }] : []);
    });
    output.onMouseLeave(() => button.clear());
    output.onMouseUp(({ target: { type, position } }) => {
      if (type !== GUTTER_GLYPH_MARGIN || !position) return;
      output.setPosition(position);
      startComment('line');
    });
  }

  /** Monaco drops the panes' labels when it starts, and on any update that does not repeat them. */
  private setOptions(): void {
    const { detail } = usePage.getState();
    const hideUnchangedRegions = { ...foldOptions, enabled: this.differs && useEditor.getState().folded };
    this.diff.updateOptions({
      readOnly: detail && !isEditable(detail),
      hideUnchangedRegions,
      splitViewDefaultRatio: storedDivider(),
      ...paneLabels,
    });
  }

  private afterDiff(): void {
    const { detail, typing } = usePage.getState();
    if (!detail || !this.viewModel || typing || !this.diff.getLineChanges()) return;
    unfoldNotes(this.viewModel, detail);
    for (const side of SIDES) this.notes[side].redraw(detail);
    this.measureSoon();
    const range = this.fresh && selectedChange()?.edits[0]?.output;
    this.fresh = false;
    if (range) this.carryOut({ kind: 'show', range });
  }

  private measureSoon(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      const { source, output } = this.panes;
      this.geometry.setState({
        anchors: this.marks.output.anchors(this.marks.source),
        scrollTop: output.getScrollTop(),
        height: output.getLayoutInfo().height,
        sourceWidth: source.getLayoutInfo().width,
      });
    });
  }

  private showPage(): void {
    const { detail, text, changeId } = usePage.getState();
    if (!detail) return;
    if (detail.summary.id !== this.pageId) this.openPage(detail, text);
    this.write('source', detail.source);
    this.write('output', text);
    const readOnly = !isEditable(detail);
    if (readOnly !== this.panes.output.getOption(monaco.editor.EditorOption.readOnly)) this.setOptions();
    if (text !== detail.output) return;
    for (const side of SIDES) {
      this.marks[side].show(listedChanges(detail), changeId);
      this.notes[side].show(detail);
    }
    this.measureSoon();
  }

  /** The texts are replaced and their models kept, since a new model makes Monaco build its pane again. */
  private openPage({ summary, source }: PageDetail, text: string): void {
    this.pageId = summary.id;
    this.fresh = true;
    // This cancels a diff under way.
    this.viewModel?.dispose();
    this.writing = true;
    loadText(this.models.original, source, summary.sourcePath || summary.targetPath);
    loadText(this.models.modified, text, summary.targetPath);
    this.writing = false;
    this.viewModel = this.diff.createViewModel(this.models);
    this.diff.setModel(this.viewModel);
    for (const side of SIDES) this.panes[side].setScrollTop(0);
    if (this.differs !== (source !== text)) {
      this.differs = !this.differs;
      this.setOptions();
    }
    useEditor.setState({ cursorLine: 1 });
  }

  /** Changes only what differs, which keeps the cursor and the scroll position. */
  private write(side: Side, text: string): void {
    const model = this.panes[side].getModel();
    if (!model) return;
    const edits = editsBetween(model.getValue(), text);
    if (edits.length === 0) return;
    this.writing = true;
    model.applyEdits(edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.text })));
    this.writing = false;
  }

  private takeRequest(): void {
    const { request } = useEditor.getState();
    if (!request) return;
    useEditor.setState({ request: undefined });
    this.fresh = false;
    this.carryOut(request);
  }

  private carryOut(request: EditorRequest): void {
    const pane = this.panes[request.kind === 'reveal' ? request.side : 'output'];
    const model = pane.getModel();
    if (!model) return;
    if (request.kind === 'edit') pane.focus();
    const range =
      request.kind === 'reveal'
        ? new monaco.Range(request.line, 1, request.line, 1)
        : request.range && rangeOf(model, request.range);
    if (!range) return;
    if (request.kind === 'edit') pane.setSelection(range);
    else pane.setPosition(range.getStartPosition());
    pane.revealPositionInCenterIfOutsideViewport(range.getStartPosition());
  }
}

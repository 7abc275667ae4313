import type { editor } from 'monaco-editor/editor';

export const LINE_HEIGHT = 22;

export const paneLabels = { originalAriaLabel: 'Source', modifiedAriaLabel: 'Output' };

export const diffOptions: editor.IStandaloneDiffEditorConstructionOptions = {
  renderSideBySide: true,
  useInlineViewWhenSpaceIsLimited: false,
  // Whitespace carries meaning in Markdown.
  ignoreTrimWhitespace: false,
  renderWhitespace: 'trailing',
  wordWrap: 'on',
  diffWordWrap: 'on',
  // A path that is split at a slash is hard to compare.
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '(',
  // Monaco's own revert buttons would go around the decisions.
  renderMarginRevertIcon: false,
  renderGutterMenu: false,
  renderOverviewRuler: false,
  overviewRulerLanes: 0,
  // Without a GPU, each layer is one more copy of the pane in every frame.
  disableLayerHinting: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 12.5,
  lineHeight: LINE_HEIGHT,
  padding: { top: 8, bottom: 24 },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 16,
  glyphMargin: true,
  folding: false,
  minimap: { enabled: false },
  guides: { indentation: false },
  renderLineHighlight: 'none',
  renderFinalNewline: 'on',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontal: 'hidden', useShadows: false },
  fixedOverflowWidgets: true,
  renderValidationDecorations: 'on',
  // Nothing may enter or leave the page but what the reviewer types.
  autoIndent: 'keep',
  unusualLineTerminators: 'off',
  readOnlyMessage: { value: 'This text cannot be edited.' },
};

// The only importer of Monaco's code: the editor, with the few features that editing a page needs.
import { loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/diffEditor/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/wordOperations/register';
import { watchTheme, type Theme } from '../theme/store';
import { grammars } from './languages';

Object.assign(self, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });
// Without this, the React wrapper would fetch another Monaco from a CDN.
loader.config({ monaco });

for (const [id, grammar] of Object.entries(grammars)) {
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, grammar);
}

/** Defined anew whenever the app's theme changes. */
export const EDITOR_THEME = 'galley';

const palettes = {
  light: { base: 'vs', key: '#1d4f9e', tag: '#6b34b0', code: '#33495b', added: '#1fa355', removed: '#e5484d' },
  dark: { base: 'vs-dark', key: '#9cc6ff', tag: '#d3b5ff', code: '#b9cddd', added: '#3fb970', removed: '#f2555a' },
} as const;

/** Reads the app's tokens, so it must run after the page has its theme. */
function showTheme(theme: Theme): void {
  const { base, key, tag, code, added, removed } = palettes[theme];
  const style = getComputedStyle(document.documentElement);
  // A minifier shortens #ffffff to #fff, which Monaco refuses.
  const token = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme(EDITOR_THEME, {
    base,
    inherit: false,
    rules: [
      { token: '', foreground: token('text') },
      { token: 'heading', fontStyle: 'bold' },
      { token: 'quiet', foreground: token('text-muted') },
      { token: 'key', foreground: key },
      { token: 'tag', foreground: tag },
      { token: 'code', foreground: code },
    ],
    colors: {
      focusBorder: token('accent'),
      'editor.background': token('surface'),
      'editor.foreground': token('text'),
      'editor.selectionBackground': `${token('accent')}4d`,
      'editor.inactiveSelectionBackground': `${token('accent')}26`,
      'editorCursor.foreground': token('accent'),
      'editorLineNumber.foreground': token('text-muted'),
      'editorLineNumber.activeForeground': token('text'),
      'editorWidget.background': token('surface-raised'),
      'editorError.foreground': token('bad'),
      'editorInfo.foreground': token('border-strong'),
      'editorWarning.foreground': token('warn'),
      'scrollbar.shadow': '#00000000',
      'scrollbarSlider.background': `${token('text-muted')}40`,
      'diffEditor.unchangedRegionBackground': token('surface-hover'),
      'diffEditor.unchangedRegionForeground': token('text-muted'),
      'diffEditor.unchangedRegionShadow': '#00000000',
      'diffEditor.unchangedCodeBackground': '#00000000',
      'diffEditor.border': token('border'),
      'diffEditor.diagonalFill': token('border'),
      'diffEditor.insertedLineBackground': `${added}14`,
      'diffEditor.insertedTextBackground': `${added}29`,
      'diffEditor.removedLineBackground': `${removed}12`,
      'diffEditor.removedTextBackground': `${removed}26`,
    },
  });
}

watchTheme(showTheme);
void document.fonts.load('1em "JetBrains Mono Variable"').then(() => monaco.editor.remeasureFonts());

export function rangeOf(model: monaco.editor.ITextModel, { start, end }: { start: number; end: number }): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export { monaco };

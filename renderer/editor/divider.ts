// Where the reviewer left the divider between source and output.
import type { monaco } from './monaco';

const KEY = 'galley.divider';

/** The source's share of the width. Monaco keeps it within bounds. */
export function storedDivider(): number {
  return Number(localStorage.getItem(KEY)) || 0.5;
}

/** Monaco has no event for its divider, so this watches for the end of a drag and for a double click. */
export function rememberDivider(diff: monaco.editor.IDiffEditor, host: HTMLElement, reset: () => void): void {
  const onDivider = (type: string, act: () => void): void => {
    const isDivider = ({ target }: Event): boolean =>
      target instanceof Element && target.matches('.monaco-diff-editor > .monaco-sash');
    host.addEventListener(type, (event) => isDivider(event) && act(), true);
  };
  const save = (): void =>
    localStorage.setItem(KEY, String(diff.getOriginalEditor().getLayoutInfo().width / host.clientWidth));
  onDivider('mousedown', () => addEventListener('mouseup', save, { once: true }));
  onDivider('dblclick', () => {
    localStorage.removeItem(KEY);
    reset();
  });
}

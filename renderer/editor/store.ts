import { create } from 'zustand';
import type { Range } from '../../core/model/change';

export type Side = 'source' | 'output';

/** What the rest of the app asks of the diff. */
export type EditorRequest =
  { kind: 'reveal'; side: Side; line: number } | { kind: 'show'; range: Range } | { kind: 'edit'; range?: Range };

interface EditorState {
  cursorLine: number;
  /** Cleared by the diff once it is carried out. */
  request?: EditorRequest;
}

export const useEditor = create<EditorState>(() => ({ cursorLine: 1 }));

export function askEditor(request: EditorRequest): void {
  useEditor.setState({ request });
}

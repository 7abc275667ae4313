import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Range } from '../../core/model/change';
import { showMode, usePage } from './store';

export type Side = 'source' | 'output';

/** What the rest of the app asks of the diff. */
export type EditorRequest =
  { kind: 'reveal'; side: Side; line: number } | { kind: 'show'; range: Range } | { kind: 'edit'; range?: Range };

interface EditorState {
  cursorLine: number;
  /** Whether long runs of unchanged lines are folded. */
  folded: boolean;
  /** Cleared by the diff once it is carried out. */
  request?: EditorRequest;
}

export const useEditor = create<EditorState>()(
  persist((): EditorState => ({ cursorLine: 1, folded: true }), {
    name: 'galley.editor',
    partialize: ({ folded }) => ({ folded }),
  }),
);

export function askEditor(request: EditorRequest): void {
  // Only the diff can edit, or show a line. Stepping through changes leaves the preview up.
  if (request.kind !== 'show') showMode('diff');
  if (usePage.getState().mode === 'diff') useEditor.setState({ request });
}

export function toggleFolding(): void {
  useEditor.setState(({ folded }) => ({ folded: !folded }));
}

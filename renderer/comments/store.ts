import type { ImportReport } from '../../core/api/contract';
import { decodeFeedback } from '../../core/api/feedback-text';
import { call } from '../client/client';
import { openDialog } from '../dialogs/store';
import { useEditor } from '../page/editor-store';
import { attempt, changePage, reloadPage, showTab } from '../page/store';
import { toast } from '../toasts/store';
import { plural } from '../ui/words';
import { createSiteStore } from '../workspace/store';

export type CommentScope = 'line' | 'page';

interface CommentsState {
  scope: CommentScope;
  /** Unsent comments, by page, so that looking elsewhere loses nothing. */
  drafts: Record<string, string>;
  wantsFocus: boolean;
}

export const useComments = createSiteStore<CommentsState>({ scope: 'page', drafts: {}, wantsFocus: false });

export function startComment(scope: CommentScope): void {
  useComments.setState({ scope, wantsFocus: true });
  showTab('comments');
}

export function setDraft(pageId: string, text: string): void {
  useComments.setState(({ drafts }) => ({ drafts: { ...drafts, [pageId]: text } }));
}

export async function addComment(pageId: string): Promise<void> {
  const { scope, drafts } = useComments.getState();
  const text = drafts[pageId];
  if (!text?.trim()) return;
  const line = scope === 'line' ? useEditor.getState().cursorLine : undefined;
  setDraft(pageId, '');
  if (!(await changePage((page) => call('addComment', { page, line, text })))) setDraft(pageId, text);
}

export function editComment(commentId: string, text: string): Promise<boolean> {
  return changePage((page) => call('editComment', { page, commentId, text }));
}

export function resolveComment(commentId: string, resolved: boolean): void {
  void changePage((page) => call('resolveComment', { page, commentId, resolved }));
}

export function deleteComment(commentId: string): void {
  void changePage((page) => call('deleteComment', { page, commentId }));
}

export function importSummary(file: string, { added, known }: ImportReport): string {
  const skipped = known > 0 ? ` The review already had ${plural(known, 'other')}.` : '';
  return `Imported ${plural(added, 'comment')} from ${file}.${skipped}`;
}

async function importFile(file: File): Promise<void> {
  const text = decodeFeedback(new Uint8Array(await file.arrayBuffer()), file.name);
  const report = await call('importFeedback', { text });
  if (report.unplaced.length > 0) openDialog({ name: 'imported', file: file.name, report });
  else toast('good', importSummary(file.name, report));
}

/** The page reads the file itself, so the window and a browser work alike. */
export function importFeedback(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.md,.markdown,.txt,text/*' });
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    if (file) void attempt(() => importFile(file)).then(reloadPage);
  });
  input.click();
}

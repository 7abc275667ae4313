import type { ChangeView, PageDetail } from '../../core/api/contract';
import type { Range } from '../../core/model/change';
import { call } from '../client/client';
import { askEditor } from '../page/editor-store';
import { attempt, changePage, usePage } from '../page/store';
import { usePages } from '../pages/store';

export type Verdict = 'accepted' | 'rejected' | 'pending';

export function isEditable({ summary }: PageDetail): boolean {
  return summary.state !== 'failed' && summary.state !== 'kept';
}

export function selectedChange(): ChangeView | undefined {
  const { detail, changeId } = usePage.getState();
  return detail?.changes.find(({ id }) => id === changeId);
}

export function selectChange(change: ChangeView): void {
  usePage.setState({ changeId: change.id });
  if (change.edits[0]) askEditor({ kind: 'show', range: change.edits[0].output });
}

export function selectChangeAt(side: 'source' | 'output', offset: number): void {
  const holds = ({ start, end }: Range): boolean => start <= offset && offset <= end;
  const change = usePage.getState().detail?.changes.find(({ edits }) => edits.some((edit) => holds(edit[side])));
  if (change) usePage.setState({ changeId: change.id });
}

export function stepChange(step: 1 | -1): void {
  const { detail, changeId } = usePage.getState();
  const changes = detail?.changes.filter(({ id, decidable }) => decidable || id === changeId) ?? [];
  const at = changes.findIndex(({ id }) => id === changeId);
  const next = changes.at(at < 0 && step < 0 ? -1 : (at + step) % changes.length);
  if (next) selectChange(next);
}

export function decide(change: ChangeView, state: Verdict): void {
  usePage.setState({ changeId: change.id });
  void changePage((page) => call('decide', { page, changeIds: [change.id], state }));
}

/** Quick keys can outrun the screen, and they mean the page that was last asked for. */
export function decidePage(state: Verdict): void {
  const { detail } = usePage.getState();
  const { selectedId } = usePages.getState();
  const seen = detail?.summary.id === selectedId ? detail?.proposalId : undefined;
  void changePage((page) => call('decidePage', { page, state, seen }), selectedId);
}

/** Selects the change's text in the output, ready to be typed over. */
export function editChange(change: ChangeView): void {
  usePage.setState({ changeId: change.id });
  const selectText = (): void => {
    const edits = selectedChange()?.edits ?? [];
    const edit = edits.find(({ output }) => output.end > output.start) ?? edits[0];
    askEditor({ kind: 'edit', range: edit?.output });
  };
  // A fix has no text in the output until it is accepted.
  if (change.stage === 'fix' && !change.applied) {
    const accept = changePage((page) => call('decide', { page, changeIds: [change.id], state: 'accepted' }));
    void accept.then((done) => done && selectText());
  }
  // Offsets are only true of text that core has confirmed.
  else if (usePage.getState().typing) void attempt(() => Promise.resolve(selectText()));
  else selectText();
}

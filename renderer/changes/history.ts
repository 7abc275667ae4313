import { call } from '../client/client';
import { attempt, show, usePage } from '../page/store';
import { usePages } from '../pages/store';
import { toast } from '../toasts/store';
import { useHistory } from '../workspace/store';
import { selectChange } from './actions';

/** Goes to the page that changed, and to the change when it was a single one. */
export function stepHistory(direction: 'undo' | 'redo'): void {
  void attempt(async () => {
    const label = useHistory.getState()[direction];
    const detail = await call(direction);
    // A bulk step has no one page to show.
    if (!detail) return label && toast('neutral', `${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`, 'bulk');
    const before = new Map(usePage.getState().detail?.changes.map(({ id, state }) => [id, state]));
    usePages.setState({ selectedId: detail.summary.id });
    await show(detail);
    const [changed, ...others] = detail.changes.filter(
      ({ id, state, decidable }) => decidable && before.has(id) && before.get(id) !== state,
    );
    if (changed && others.length === 0) selectChange(changed);
  });
}

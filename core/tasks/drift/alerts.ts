// How a page's drift alerts stand, given what the reviewer has done to it.
import type { Drift } from '../../drift/types';
import { ParseError } from '../../markdown/parse';
import type { Alert, AlertState, PageAlert } from '../../model/alert';
import type { Range } from '../../model/change';
import type { Page } from '../../review/page';
import { stateOf } from '../../review/review';
import { isSuggested } from '../../state/suggestions';

/** Prose about a symbol that is still there. Only a person can tell that it is true again. */
const needsJudgement = ({ kind, level }: Alert): boolean =>
  kind === 'signature' || kind === 'default' || level === 'LOW';

/** Of the source: what a person typed over, or let a suggestion replace. */
function rewritten({ draft }: Page): Range[] {
  const taken = draft.changes.filter(
    (change) => isSuggested(change) && ['accepted', 'edited'].includes(stateOf(draft, change)),
  );
  return [...draft.manual, ...taken.flatMap(({ edits }) => edits)];
}

/** Undefined for an output that cannot be parsed, which the checks report. */
function alertsLeft({ id, laidOut }: Page, drift: Drift): Alert[] | undefined {
  try {
    return drift.recheck(id, laidOut.output).alerts;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function alertsOn(page: Page, drift: Drift, dismissed: ReadonlySet<string>): PageAlert[] {
  const { id, draft, laidOut } = page;
  const { alerts } = drift.recheck(id, draft.source);
  const left = laidOut.output === draft.source ? alerts : (alertsLeft(page, drift) ?? alerts);
  const stateOfAlert = (alert: Alert): AlertState => {
    if (dismissed.has(alert.id)) return 'dismissed';
    const repairs = draft.changes.flatMap((change) =>
      alert.changeIds.includes(change.id) ? stateOf(draft, change) : [],
    );
    if (repairs.includes('pending')) return 'open';
    if (repairs.length > 0) return repairs.every((state) => state === 'rejected') ? 'rejected' : 'repaired';
    const isRewritten = rewritten(page).some(({ start, end }) => start <= alert.range.end && alert.range.start < end);
    // A suggestion that is still pending shows in the output, and has repaired nothing yet.
    const isDecided = !draft.changes.some((change) => isSuggested(change) && stateOf(draft, change) === 'pending');
    const isGone = isDecided && !left.some((other) => other.id === alert.id);
    return isGone || (isRewritten && needsJudgement(alert)) ? 'repaired' : 'open';
  };
  return alerts.map((alert) => ({ ...alert, state: stateOfAlert(alert) }));
}

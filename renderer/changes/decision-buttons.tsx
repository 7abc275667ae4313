import { Check, Pencil, X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { ChangeView } from '../../core/api/contract';
import { QuietButton } from '../ui/button';
import { decide, editChange } from './actions';

interface DecisionButtonsProps {
  change: ChangeView;
  compact?: boolean;
}

/** Pressing a pressed button takes the decision back. */
export const DecisionButtons = memo(function DecisionButtons({ change, compact }: DecisionButtonsProps): ReactElement {
  if (!change.decidable && change.state !== 'edited') return <span className="decisions hint">Automatic</span>;
  const { state } = change;
  // These are only the reviewer's typing, with no proposal to accept.
  const manual = change.stage === 'manual' || !change.decidable;
  // The rail repeats what the Changes panel offers, so only the panel's buttons are tab stops.
  const shared = { iconOnly: compact, tabIndex: compact ? -1 : undefined };
  const acceptHint = {
    pending: 'Accept',
    rejected: 'Accept',
    accepted: 'Take back',
    edited: 'Accept the proposal in place of your edit',
  };
  const kept = change.stage === 'fix' ? 'do without this fix' : 'keep the source text';
  const rejectHint = `Reject: ${manual ? 'remove this edit' : kept}`;
  return (
    <span className="decisions" onClick={(event) => event.stopPropagation()}>
      {!manual && (
        <QuietButton
          {...shared}
          label="Accept"
          title={acceptHint[state]}
          icon={Check}
          tone="good"
          aria-pressed={state === 'accepted'}
          onClick={() => decide(change, state === 'accepted' ? 'pending' : 'accepted')}
        />
      )}
      <QuietButton
        {...shared}
        label="Edit"
        icon={Pencil}
        tone="accent"
        aria-pressed={state === 'edited'}
        onClick={() => editChange(change)}
      />
      <QuietButton
        {...shared}
        label="Reject"
        title={state === 'rejected' ? 'Take back' : rejectHint}
        icon={X}
        tone="bad"
        aria-pressed={state === 'rejected'}
        onClick={() => decide(change, state === 'rejected' ? 'pending' : 'rejected')}
      />
    </span>
  );
});

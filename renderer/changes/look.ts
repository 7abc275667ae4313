import { Circle, CircleCheck, CircleSlash, Eye, Link2, Pencil } from 'lucide-react';
import type { ChangeView, PageDetail } from '../../core/api/contract';
import type { Look } from '../ui/indicators';

const looks = {
  pending: { icon: Circle, tone: 'neutral', label: 'Pending' },
  review: { icon: Eye, tone: 'warn', label: 'Needs review' },
  accepted: { icon: CircleCheck, tone: 'good', label: 'Accepted' },
  rejected: { icon: CircleSlash, tone: 'bad', label: 'Rejected' },
  edited: { icon: Pencil, tone: 'accent', label: 'Edited' },
  automatic: { icon: Link2, tone: 'neutral', label: 'Follows the changes that need it' },
} satisfies Record<string, Look>;

export function statusOf(change: ChangeView): keyof typeof looks {
  if (!change.decidable && change.state !== 'edited') return 'automatic';
  return change.state === 'pending' && change.risk === 'review' ? 'review' : change.state;
}

/** Leaves out helper edits that only tidy blank space. The diff shows them, and there is nothing to decide. */
export function listedChanges({ changes, source }: PageDetail): ChangeView[] {
  return changes.filter(
    (change) =>
      statusOf(change) !== 'automatic' ||
      change.edits.some(({ source: { start, end }, proposed }) => (source.slice(start, end) + proposed).trim()),
  );
}

export function lookOf(change: ChangeView): Look {
  return looks[statusOf(change)];
}

import { Circle, CircleCheck, CircleSlash, Eye, Link2, Pencil } from 'lucide-react';
import type { ChangeView } from '../../core/api/contract';
import type { Look } from '../ui/indicators';

const looks = {
  pending: { icon: Circle, tone: 'neutral', label: 'Pending' },
  review: { icon: Eye, tone: 'warn', label: 'Needs review' },
  accepted: { icon: CircleCheck, tone: 'good', label: 'Accepted' },
  rejected: { icon: CircleSlash, tone: 'bad', label: 'Rejected' },
  edited: { icon: Pencil, tone: 'accent', label: 'Edited' },
  automatic: { icon: Link2, tone: 'neutral', label: 'Follows the changes that need it' },
} satisfies Record<string, Look>;

export function standingOf(change: ChangeView): keyof typeof looks {
  if (!change.decidable && change.state !== 'edited') return 'automatic';
  return change.state === 'pending' && change.risk === 'review' ? 'review' : change.state;
}

export function lookOf(change: ChangeView): Look {
  return looks[standingOf(change)];
}

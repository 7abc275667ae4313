import { Circle, CircleCheck, CircleDot, CircleSlash, Eye } from 'lucide-react';
import type { ChangeCounts } from '../../core/api/contract';
import type { Look } from '../ui/indicators';

/** The state of many changes as one. */
export function lookOfCounts({ changes, pending, pendingReview, accepted, rejected }: ChangeCounts): Look {
  if (pendingReview > 0) return { icon: Eye, tone: 'warn', label: 'Needs review' };
  if (pending === changes) return { icon: Circle, tone: 'neutral', label: 'Pending' };
  if (pending > 0) return { icon: CircleDot, tone: 'accent', label: 'Partly decided' };
  if (rejected === changes) return { icon: CircleSlash, tone: 'bad', label: 'Rejected' };
  return { icon: CircleCheck, tone: 'good', label: accepted === changes ? 'Accepted' : 'Decided' };
}

export function describeCounts({ pending, accepted, rejected, edited }: ChangeCounts): string {
  return Object.entries({ pending, accepted, rejected, edited })
    .filter(([, count]) => count > 0)
    .map(([state, count]) => `${count.toLocaleString('en')} ${state}`)
    .join(' · ');
}

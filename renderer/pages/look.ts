import { Circle, CircleCheck, CircleDashed, CircleDot, CircleX, GitMerge, Lock, RefreshCw } from 'lucide-react';
import type { PageState, PageSummary } from '../../core/api/contract';
import type { Look } from '../ui/indicators';

const looks: Record<PageState, Look> = {
  analysing: { icon: CircleDashed, tone: 'neutral', label: 'Not read yet' },
  undecided: { icon: Circle, tone: 'neutral', label: 'Undecided' },
  decided: { icon: CircleCheck, tone: 'good', label: 'Decided' },
  conflict: { icon: GitMerge, tone: 'bad', label: 'Conflict' },
  failed: { icon: CircleX, tone: 'bad', label: 'Failed' },
  kept: { icon: Lock, tone: 'neutral', label: 'Migrated by hand' },
};

export function lookOfPage({ state, counts, changedSinceSeen }: PageSummary): Look {
  if (state === 'undecided' && changedSinceSeen)
    return { icon: RefreshCw, tone: 'warn', label: 'Changed since last look' };
  const started = state === 'undecided' && counts.pending < counts.changes;
  return started ? { icon: CircleDot, tone: 'accent', label: 'Partly decided' } : looks[state];
}

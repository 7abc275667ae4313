import { counted } from '../base/words';
import type { PageSummary } from '../model/views';
import type { PageRisk } from '../model/views/queue';

/** Each kind of trouble is capped, so that many small doubts never outrank one loss. */
export function riskOf(summary: Omit<PageSummary, 'risk'>): PageRisk {
  const { state, proofs, counts, stale, changedSinceChecked, changedSinceSeen = false } = summary;
  const signs: [count: number | boolean, each: number, most: number, reason: string][] = [
    [state === 'failed', 4000, 4000, 'Cannot be read'],
    [state === 'conflict', 2000, 2000, 'Has a conflict'],
    [proofs.content === 'failed', 1000, 1000, 'Fails the content proof'],
    [proofs.addresses === 'failed', 800, 800, 'Fails the address proof'],
    [counts.errors, 50, 300, counted(counts.errors, 'error')],
    [counts.pendingReview, 20, 300, `${counted(counts.pendingReview, 'change needs', 'changes need')} a person`],
    [changedSinceSeen, 40, 40, 'Changed since the last look'],
    [changedSinceChecked && !changedSinceSeen, 30, 30, 'Changed since it was checked'],
    [stale, 20, 20, 'Changed since it was written'],
    [counts.comments, 5, 25, counted(counts.comments, 'open comment')],
    [counts.warnings, 1, 15, counted(counts.warnings, 'warning')],
  ];
  const found = signs
    .map(([count, each, most, reason]) => ({ points: Math.min(Number(count) * each, most), reason }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points);
  return { score: found.reduce((sum, { points }) => sum + points, 0), reasons: found.map(({ reason }) => reason) };
}

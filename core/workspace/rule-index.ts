// The changes of a whole site, by rule and by likeness.
import { groupBy } from '../base/lists';
import type { LeftOutPage } from '../model/views/rules';
import type { ChangeSummary } from '../review/change-summaries';
import { failsAProof, type Analysis } from '../run/analysis';
import { isInFolder } from '../state/rule-decisions';

export interface Located {
  page: string;
  change: ChangeSummary;
}

/** Leaves out pages that were migrated by hand. */
export function inFolder(analyses: Iterable<Analysis>, folder: string | undefined): Analysis[] {
  return [...analyses].filter(({ summary }) => summary.state !== 'kept' && isInFolder(summary.id, folder));
}

export const isDecidable = ({ summary }: Analysis): boolean => summary.state !== 'failed' && summary.state !== 'kept';

export function changesOf(analyses: Analysis[], test: (change: ChangeSummary) => boolean): Located[] {
  return analyses.flatMap(({ summary, changes }) =>
    changes.filter(test).map((change) => ({ page: summary.id, change })),
  );
}

export const isSafeAndPending = ({ risk, state }: ChangeSummary): boolean => risk === 'safe' && state === 'pending';

export function leftOut({ summary }: Analysis): LeftOutPage {
  const { id, sourcePath, state, proofs } = summary;
  if (state === 'failed') return { id, sourcePath, reason: 'Cannot be read' };
  if (state === 'kept') return { id, sourcePath, reason: 'Migrated by hand' };
  if (!failsAProof(summary)) return { id, sourcePath, reason: 'Changed since the last look' };
  return { id, sourcePath, reason: `Fails the ${proofs.content === 'failed' ? 'content' : 'address'} proof` };
}

/** The pages that "Accept all safe changes" takes, and those that it leaves out. */
export function safePages(analyses: Analysis[]): { taken: Analysis[]; leftOut: LeftOutPage[] } {
  const waiting = analyses.filter(
    ({ changes, summary }) =>
      changes.some(isSafeAndPending) || (summary.state === 'undecided' && summary.counts.pending === 0),
  );
  const passes = (analysis: Analysis): boolean =>
    isDecidable(analysis) &&
    !failsAProof(analysis.summary) &&
    (!analysis.summary.changedSinceSeen || analysis.changes.some(isSafeAndPending));
  return { taken: waiting.filter(passes), leftOut: waiting.filter((one) => !passes(one)).map(leftOut) };
}

/** Takes the first of every list, then the second of every list, and so on. */
function interleave<T>(lists: T[][]): T[] {
  const ranked = lists.flatMap((list) => list.map((item, rank) => ({ item, rank })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

/** Groups of identical changes, in an order whose first few show the most. The first of a group is its sample. */
export function variedGroups(changes: Located[]): Located[][] {
  const place = ({ page, change }: Located): string => `${page}\0${change.id}`;
  const ordered = changes.toSorted((a, b) => (place(a) < place(b) ? -1 : 1));
  const groups = [...groupBy(ordered, ({ change }) => change.group).values()].sort((a, b) => b.length - a.length);
  const acrossPages = (alike: Located[][]): Located[][] =>
    interleave([...groupBy(alike, ([first]) => first?.page ?? '').values()]);
  const varied = ['review', 'safe'].flatMap((risk) => {
    const ofRisk = groups.filter(([first]) => first?.change.risk === risk);
    return interleave([...groupBy(ofRisk, ([first]) => first?.change.shape ?? '').values()].map(acrossPages));
  });
  const shown = new Set<string>();
  return varied.map((group) => {
    const sample = group.find(({ page }) => !shown.has(page)) ?? (group[0] as Located);
    shown.add(sample.page);
    return [sample, ...group.filter((other) => other !== sample)];
  });
}

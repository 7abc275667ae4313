// Sums over the analyses of a whole site.
import { addTo } from '../base/lists';
import type { Finding } from '../model/finding';
import type { PageSummary, UnknownComponentView } from '../model/views';
import type { Analysis } from './analysis';

export function unknownComponentsOf(analyses: Iterable<Analysis>): UnknownComponentView[] {
  const byName = new Map<string, { uses: number; pageIds: Set<string>; props: Set<string> }>();
  for (const { summary, unknownComponents } of analyses) {
    for (const { name, props } of unknownComponents) {
      const entry = byName.get(name) ?? { uses: 0, pageIds: new Set(), props: new Set() };
      entry.uses++;
      entry.pageIds.add(summary.id);
      for (const prop of props) entry.props.add(prop);
      byName.set(name, entry);
    }
  }
  return [...byName]
    .map(([name, { uses, pageIds, props }]) => ({ name, uses, pageIds: [...pageIds], props: [...props].sort() }))
    .sort((a, b) => b.uses - a.uses || a.name.localeCompare(b.name));
}

/** Every finding. One in a snippet names the pages that show it, directly or through other snippets. */
export function findingsOf(analyses: ReadonlyMap<string, Analysis>): Finding[] {
  const users = new Map<string, string[]>();
  for (const { summary, snippets } of analyses.values()) {
    if (summary.kind !== 'page') continue;
    const shown = new Set(snippets);
    for (const id of shown) {
      for (const inner of analyses.get(id)?.snippets ?? []) shown.add(inner);
      addTo(users, id, summary.targetPath);
    }
  }
  return [...analyses].flatMap(([id, { findings }]) => {
    const usedBy = users.get(id);
    return usedBy ? findings.map((finding) => ({ usedBy, ...finding })) : findings;
  });
}

export const LISTS = {
  undecided: ({ state }) => state === 'undecided',
  conflicts: ({ state }) => state === 'conflict',
  stale: ({ stale }) => stale,
  unwritten: ({ written, state }) => !written && state !== 'kept',
  failing: ({ counts }) => counts.errors > 0,
  contentLost: ({ proofs }) => proofs.content === 'failed',
  addressesLost: ({ proofs }) => proofs.addresses === 'failed',
  unchecked: ({ checked }) => checked === false,
  changedSinceChecked: ({ changedSinceChecked }) => changedSinceChecked,
} satisfies Record<string, (summary: PageSummary) => boolean>;

export type ListName = keyof typeof LISTS;

/** The source paths of what still needs something, by what it needs. */
export function listsOf(summaries: readonly PageSummary[]): Record<ListName, string[]> {
  const lists = Object.entries(LISTS).map(([name, test]) => [
    name,
    summaries.filter(test).map(({ sourcePath }) => sourcePath),
  ]);
  return Object.fromEntries(lists) as Record<ListName, string[]>;
}

export type PageTest = (summary: PageSummary) => boolean;

export const PROGRESS: [id: string, label: string, test: PageTest][] = [
  ['decided', 'Decided', ({ state }) => state === 'decided' || state === 'kept'],
  ['undecided', 'Undecided', LISTS.undecided],
  ['written', 'Written', ({ written }) => written],
  ['checked', 'Manually checked', ({ checked }) => checked === true],
  ['unchecked', 'Not manually checked', LISTS.unchecked],
  ['comments', 'With open comments', ({ counts }) => counts.comments > 0],
];

/** What stands between a site and its launch, the gravest first. */
export const BLOCKERS: typeof PROGRESS = [
  ['failed', 'Cannot be read', ({ state }) => state === 'failed'],
  ['conflicts', 'In conflict', LISTS.conflicts],
  ['contentLost', 'Fail the content proof', LISTS.contentLost],
  ['addressesLost', 'Fail the address proof', LISTS.addressesLost],
  ['failing', 'Have errors', LISTS.failing],
  ['needsPerson', 'Have changes that need a person', ({ counts }) => counts.pendingReview > 0],
  ['undecided', 'Undecided', LISTS.undecided],
  ['stale', 'Changed since they were written', LISTS.stale],
  ['changedSinceChecked', 'Changed since they were checked', LISTS.changedSinceChecked],
  ['unwritten', 'Decided and not written', (summary) => summary.state === 'decided' && LISTS.unwritten(summary)],
];

import type { PageList, PageSummary } from '../../core/api/contract';
import { hasWords } from '../ui/words';

type Test = (page: PageSummary) => boolean;

export const waits: Test = ({ state }) => state === 'undecided' || state === 'conflict';

export const stateFilters = {
  waiting: { label: 'To decide', test: waits },
  review: { label: 'Needs a person', test: ({ counts }) => counts.pendingReview > 0 },
  decided: { label: 'Decided', test: ({ state }) => state === 'decided' },
  conflict: { label: 'Conflict', test: ({ state }) => state === 'conflict' },
  failed: { label: 'Failed', test: ({ state }) => state === 'failed' },
  kept: { label: 'Migrated by hand', test: ({ state }) => state === 'kept' },
} satisfies Record<string, { label: string; test: Test }>;

export const severityFilters = {
  error: { label: 'Errors', test: ({ counts }) => counts.errors > 0 },
  warning: { label: 'Warnings', test: ({ counts }) => counts.warnings > 0 },
  proof: { label: 'Fails a proof', test: ({ proofs }) => Object.values(proofs).includes('failed') },
  clean: { label: 'No errors or warnings', test: ({ counts }) => counts.errors + counts.warnings === 0 },
} satisfies Record<string, { label: string; test: Test }>;

export const flagFilters = {
  comments: { label: 'Has comments', test: ({ counts }) => counts.comments > 0 },
  stale: { label: 'Stale', test: ({ stale, changedSinceSeen }) => stale || changedSinceSeen === true },
  unchecked: {
    label: 'Unchecked',
    test: ({ checked, changedSinceChecked }) => checked === false || changedSinceChecked,
  },
} satisfies Record<string, { label: string; test: Test }>;

export type Flag = keyof typeof flagFilters;
export const FLAGS = Object.keys(flagFilters) as Flag[];

/** A page must pass all that are set. */
export interface Filters extends Partial<Record<Flag, boolean>> {
  query?: string;
  state?: keyof typeof stateFilters;
  severity?: keyof typeof severityFilters;
  rule?: string;
  folder?: string;
  /** The pages behind a number that was opened. */
  list?: Omit<PageList, 'id'>;
}

/** A site file has no source, so it goes by its target. */
export function pathOf(page: PageSummary): string {
  return page.sourcePath || page.targetPath;
}

export function isNamedBy(page: PageSummary, query: string): boolean {
  return hasWords(`${page.sourcePath} ${page.targetPath} ${page.title}`, query);
}

/** `found` has the ids of the pages whose text holds the query. */
export function testOf(filters: Filters, found: { has(id: string): boolean }): Test {
  const { query, state, severity, rule, folder, list } = filters;
  const tests: Test[] = FLAGS.filter((flag) => filters[flag]).map((flag) => flagFilters[flag].test);
  const ids = new Set(list?.pageIds);
  if (list) tests.push(({ id }) => ids.has(id));
  if (state) tests.push(stateFilters[state].test);
  if (severity) tests.push(severityFilters[severity].test);
  if (rule) tests.push(({ rules }) => rules.includes(rule));
  if (folder) tests.push(({ sourcePath }) => sourcePath.startsWith(`${folder}/`));
  if (query) tests.push((page) => found.has(page.id) || isNamedBy(page, query));
  return (page) => tests.every((test) => test(page));
}

/** Every folder that has a page in or below it. */
export function foldersOf(pages: readonly PageSummary[]): string[] {
  const folders = new Set<string>();
  for (const { sourcePath } of pages)
    for (let at = sourcePath.indexOf('/', 1); at > 0; at = sourcePath.indexOf('/', at + 1))
      folders.add(sourcePath.slice(0, at));
  return [...folders].sort();
}

import type { Events, PageSummary, SearchResult } from '../../core/api/contract';
import { createSiteStore } from '../workspace/store';
import { pathOf, testOf, waits, type Filters } from './filters';

export type Order = 'risk' | 'path';
export type Match = SearchResult['matches'][number];

interface PagesState {
  /** In the order of the queue. A decision does not move a page: only `rankPages` does. */
  pages: PageSummary[];
  order: Order;
  filters: Filters;
  filtersShown: boolean;
  /** The pages whose text holds the query. */
  found: ReadonlyMap<string, Match>;
  selectedId?: string;
  /** Picked for a bulk action. */
  picked: ReadonlySet<string>;
}

export const usePages = createSiteStore<PagesState>({
  pages: [],
  order: 'risk',
  filters: {},
  filtersShown: false,
  found: new Map(),
  picked: new Set(),
});

const KIND_ORDER = ['page', 'snippet', 'component', 'config'];
const collator = new Intl.Collator('en', { numeric: true });

function inListOrder(pages: PageSummary[], order = usePages.getState().order): PageSummary[] {
  return pages.toSorted(
    (a, b) =>
      (order === 'risk' && (Number(waits(b)) - Number(waits(a)) || b.risk.score - a.risk.score)) ||
      KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
      collator.compare(pathOf(a), pathOf(b)),
  );
}

export function setPages(pages: PageSummary[]): void {
  usePages.setState({ pages: inListOrder(pages) });
}

export function rankPages(order = usePages.getState().order): void {
  usePages.setState(({ pages }) => ({ order, pages: inListOrder(pages, order) }));
}

export function updatePages({ pages, removed }: Events['pagesChanged']): void {
  const listed = usePages.getState().pages;
  const [only] = pages;
  const at = only && pages.length === 1 && removed.length === 0 ? listed.findIndex(({ id }) => id === only.id) : -1;
  // Most news is of one page, and opening a page brings none.
  if (only && at >= 0) {
    if (JSON.stringify(only) !== JSON.stringify(listed[at])) usePages.setState({ pages: listed.with(at, only) });
    return;
  }
  const byId = new Map(listed.map((page) => [page.id, page]));
  const known = pages.every((page) => byId.has(page.id));
  for (const page of pages) byId.set(page.id, page);
  for (const id of removed) byId.delete(id);
  usePages.setState({ pages: known ? [...byId.values()] : inListOrder([...byId.values()]) });
}

export function listedPages({ pages, filters, found }: Pick<PagesState, 'pages' | 'filters' | 'found'>): PageSummary[] {
  return pages.filter(testOf(filters, found));
}

/** The listed page `step` rows from the selected one, stopping at either end. */
export function pageAfter(step: number): PageSummary | undefined {
  const state = usePages.getState();
  const listed = listedPages(state);
  const at = listed.findIndex((page) => page.id === state.selectedId);
  // A decision can take the selected page out of the list, which then goes on from its place.
  if (at < 0 && Math.abs(step) === 1) return nextListed(state, () => true, step);
  return listed[Math.max(0, Math.min(at + step, listed.length - 1))];
}

/** The nearest other listed page that is `wanted`, going round the list in the direction of `step`. */
export function nextListed(
  state: PagesState,
  wanted: (page: PageSummary) => boolean,
  step = 1,
): PageSummary | undefined {
  const { pages, filters, found, selectedId } = state;
  const at = pages.findIndex((page) => page.id === selectedId);
  const others = [...pages.slice(at + 1), ...pages.slice(0, Math.max(at, 0))];
  const isListed = testOf(filters, found);
  return (step > 0 ? others : others.reverse()).find((page) => wanted(page) && isListed(page));
}

export function nextUndecided(state: PagesState): PageSummary | undefined {
  return nextListed(state, waits);
}

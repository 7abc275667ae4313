import { call, wasCancelled } from '../client/client';
import { inBulk } from '../page/bulk';
import { selectPage } from '../page/store';
import type { Filters } from '../pages/filters';
import { listedPages, rankPages, usePages } from '../pages/store';
import { toastError } from '../toasts/store';
import { toggled } from '../ui/sets';
import { useHistory, useWorkspace, type View } from '../workspace/store';

export const PAGE_SEARCH_ID = 'page-search';
export const FIRST_FILTER_ID = 'first-filter';

const SEARCH_PAUSE_MS = 150;
const SHORTEST_SEARCH = 2;
let pause: ReturnType<typeof setTimeout> | undefined;

/** Paths and titles are matched here, at once. Core searches the text. */
async function searchText(query: string): Promise<void> {
  try {
    const { matches } = await call('search', { query });
    if (usePages.getState().filters.query === query)
      usePages.setState({ found: new Map(matches.map((match) => [match.id, match])) });
  } catch (error) {
    if (!wasCancelled(error) && useWorkspace.getState().site) toastError(error);
  }
}

/** Pages that were picked may no longer be listed, so the pick ends. */
export function setFilters(filters: Filters): void {
  const { query = '' } = filters;
  if (query !== (usePages.getState().filters.query ?? '')) {
    clearTimeout(pause);
    usePages.setState({ found: new Map() });
    if (query.trim().length >= SHORTEST_SEARCH) pause = setTimeout(() => void searchText(query), SEARCH_PAUSE_MS);
  }
  usePages.setState({ filters, picked: new Set() });
}

export function changeFilters(part: Filters): void {
  setFilters({ ...usePages.getState().filters, ...part });
}

/** Orders the queue afresh, and opens its first page. */
export function startQueue(): void {
  rankPages();
  const [first] = listedPages(usePages.getState());
  if (first) void selectPage(first.id);
}

export function openQueue(filters: Filters): void {
  setFilters(filters);
  useWorkspace.setState({ view: 'pages' });
  startQueue();
}

/** Shows the queue, and moves the focus to one of its controls once that is drawn. */
export function focusInQueue(id: string): void {
  useWorkspace.setState({ view: 'pages' });
  if (id === FIRST_FILTER_ID) usePages.setState({ filtersShown: true });
  const focus = (): void => document.getElementById(id)?.focus();
  if (document.getElementById(id)) focus();
  else requestAnimationFrame(focus);
}

export function togglePick(id = usePages.getState().selectedId): void {
  if (id !== undefined) usePages.setState(({ picked }) => ({ picked: toggled(picked, id) }));
}

/** Picks the listed pages from the selected one to `id`. */
export function pickThrough(id: string): void {
  const state = usePages.getState();
  const ids = listedPages(state).map((page) => page.id);
  const to = ids.indexOf(id);
  const from = ids.includes(state.selectedId ?? '') ? ids.indexOf(state.selectedId ?? '') : to;
  usePages.setState({ picked: new Set([...state.picked, ...ids.slice(Math.min(from, to), Math.max(from, to) + 1)]) });
}

export function pickListed(): void {
  usePages.setState((state) => ({ picked: new Set(listedPages(state).map(({ id }) => id)) }));
}

export function clearPick(): void {
  usePages.setState({ picked: new Set() });
}

/** While the queue is filtered by a rule, only that rule's changes are decided. */
export function decidePicked(state: 'accepted' | 'rejected'): void {
  const { rule } = usePages.getState().filters;
  const pages = [...usePages.getState().picked];
  void inBulk(() => (rule ? call('decideRule', { rule, pages, state }) : call('decidePages', { pages, state }))).then(
    (done) => done && clearPick(),
  );
}

let historyAtRules: unknown;

export function showView(view: View): void {
  const { view: before } = useWorkspace.getState();
  useWorkspace.setState({ view });
  if (view === 'rules' && before !== 'rules') historyAtRules = useHistory.getState();
  // Decisions by rule change what is riskiest, so the queue starts over after any.
  if (view === 'pages' && before === 'rules' && historyAtRules !== useHistory.getState()) startQueue();
}

export function goToPage(id: string): void {
  useWorkspace.setState({ view: 'pages' });
  void selectPage(id);
}

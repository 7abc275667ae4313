// Where the reviewer was. It is this person's alone, so it stays in the window's storage and out of the repo.
import type { Params } from '../../core/api/contract';
import { usePage, type PageMode, type PanelTab } from '../page/store';
import type { Filters } from '../pages/filters';
import { usePages, type Order } from '../pages/store';
import { setFilters } from '../queue/actions';
import { useRules } from '../rules/store';
import { useWorkspace, type Site, type View } from '../workspace/store';

interface Place {
  view: View;
  selectedId?: string;
  order: Order;
  filters: Filters;
  filtersShown: boolean;
  tab: PanelTab;
  mode: PageMode;
  ruleId?: string;
  folder?: string;
}

const LAST_SITE = 'galley.site';
const keyOf = ({ task, generate, from, to }: Site): string =>
  `galley.place:${JSON.stringify([generate?.generator ?? task, from, to])}`;

function stored<Value>(key: string): Value | undefined {
  try {
    return (JSON.parse(localStorage.getItem(key) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The site that was open when the app ended. Trust is never part of it. */
export function lastSite(): Params<'open'> | undefined {
  return stored(LAST_SITE);
}

export function forgetLastSite(): void {
  localStorage.removeItem(LAST_SITE);
}

/** What opens this site again. */
export function requestFor({ task, generate, from, to, targetName }: Site): Params<'open'> {
  return { task, generate, from, to, target: targetName };
}

export function restorePlace(site: Site): void {
  localStorage.setItem(LAST_SITE, JSON.stringify(requestFor(site)));
  const place = stored<Place>(keyOf(site));
  if (!place) return;
  const { view, selectedId, order, filters, filtersShown, tab, mode, ruleId, folder } = place;
  useWorkspace.setState({ view });
  usePages.setState({ selectedId, order, filtersShown });
  setFilters(filters);
  usePage.setState({ tab, mode });
  useRules.setState({ ruleId, folder });
}

export function keepPlace(): void {
  let saved: unknown[] = [];
  function save(): void {
    const { site, view } = useWorkspace.getState();
    if (!site) return;
    const { selectedId, order, filters, filtersShown } = usePages.getState();
    const { tab, mode } = usePage.getState();
    const { ruleId, folder } = useRules.getState();
    const place: Place = { view, selectedId, order, filters, filtersShown, tab, mode, ruleId, folder };
    const values = [site, ...(Object.values(place) as unknown[])];
    if (values.every((value, index) => value === saved[index])) return;
    saved = values;
    localStorage.setItem(keyOf(site), JSON.stringify(place));
  }
  for (const store of [useWorkspace, usePages, usePage, useRules]) store.subscribe(save);
}

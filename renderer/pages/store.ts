import { create } from 'zustand';
import type { Events, PageSummary } from '../../core/api/contract';

interface PagesState {
  /** In the order of the list. */
  pages: PageSummary[];
  query: string;
  selectedId?: string;
}

export const usePages = create<PagesState>(() => ({ pages: [], query: '' }));

const KIND_ORDER = ['page', 'snippet', 'config'];
const collator = new Intl.Collator('en', { numeric: true });

/** A site file has no source, so it goes by its target. */
export function pathOf(page: PageSummary): string {
  return page.sourcePath || page.targetPath;
}

function inListOrder(pages: PageSummary[]): PageSummary[] {
  return pages.toSorted(
    (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || collator.compare(pathOf(a), pathOf(b)),
  );
}

export function setPages(pages: PageSummary[]): void {
  usePages.setState({ pages: inListOrder(pages) });
}

export function updatePages({ pages, removed }: Events['pagesChanged']): void {
  const byId = new Map(usePages.getState().pages.map((page) => [page.id, page]));
  const known = pages.every((page) => byId.has(page.id));
  for (const page of pages) byId.set(page.id, page);
  for (const id of removed) byId.delete(id);
  usePages.setState({ pages: known ? [...byId.values()] : inListOrder([...byId.values()]) });
}

export function setQuery(query: string): void {
  usePages.setState({ query });
}

export function matchingPages(pages: PageSummary[], query: string): PageSummary[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return pages;
  return pages.filter((page) => {
    const text = `${page.sourcePath} ${page.targetPath} ${page.title}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** The listed page `step` rows from the selected one, stopping at either end. */
export function pageAfter(step: number): PageSummary | undefined {
  const { pages, query, selectedId } = usePages.getState();
  const listed = matchingPages(pages, query);
  const index = listed.findIndex((page) => page.id === selectedId) + step;
  return listed[Math.max(0, Math.min(index, listed.length - 1))];
}

/** The next page that still needs a decision, going round the list. */
export function nextUndecided({ pages, selectedId }: PagesState): PageSummary | undefined {
  const at = pages.findIndex((page) => page.id === selectedId);
  const waits = (page: PageSummary): boolean => page.state === 'undecided' || page.state === 'conflict';
  return (
    pages.find((page, index) => index > at && waits(page)) ?? pages.find((page, index) => index < at && waits(page))
  );
}

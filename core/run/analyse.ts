// Brings the analyses of a site up to date. It writes nothing in the site.
import type { Analysis } from './analysis';
import type { PageInputs } from './inputs';
import type { Pages } from './pages';
import { runPages, type RunOptions } from './run';
import type { LongWork } from './task';

export type AnalyseOptions = Pick<RunOptions, 'signal' | 'giveWay' | 'inTurn'> & {
  onAnalysis?(analysis: Analysis): void;
};

/** One run over what is due. More may fall due meanwhile. */
export function analyseDue(pages: Pages, { onAnalysis, ...options }: AnalyseOptions): Promise<void> {
  const { cache } = pages;
  const waiting = new Map<string, PageInputs>();
  return runPages(pages, new Set(cache.dueInOrder()), {
    ...options,
    wants(id) {
      const inputs = waiting.get(id);
      if (!inputs || !cache.due.has(id) || cache.stillHas(id, inputs)) return cache.due.has(id);
      cache.markChanged([id]);
      return false;
    },
    onPage: (page) => void waiting.set(page.id, cache.inputsOf(page)),
    onAnalysis(page, analysis) {
      cache.note(page, analysis, { inputs: waiting.get(page.id) });
      waiting.delete(page.id);
      onAnalysis?.(analysis);
    },
  });
}

/** Of every page, snippet and site file, in the site's order. */
export async function analyseSite(pages: Pages, { signal, onProgress }: LongWork = {}): Promise<Analysis[]> {
  const { cache } = pages;
  cache.refresh();
  const total = cache.due.size;
  try {
    while (cache.due.size > 0)
      await analyseDue(pages, { signal, onAnalysis: () => onProgress?.(Math.max(0, total - cache.due.size), total) });
  } finally {
    cache.save();
  }
  return pages.ids().flatMap((id) => cache.analyses.get(id) ?? []);
}

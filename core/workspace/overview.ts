import { isDeepStrictEqual } from 'node:util';
import type { PageSummary } from '../model/views';
import type { Page } from '../review/page';
import { analyseDue, type AnalyseOptions } from '../run/analyse';
import { unreadSummary, type Analysis } from '../run/analysis';
import type { Pages } from '../run/pages';
import type { RunCache } from '../run/run-cache';
import type { PageState } from '../state/page-state';
import { recountAfterDecision, rejectsTheSame } from './recount';

/** How every page of an open site stands, as a UI has been told. The run cache says which are out of date. */
export class Overview {
  private readonly cache: RunCache;
  private readonly shown = new Map<string, PageSummary>();
  private changed = new Map<string, PageSummary>();
  private removed: string[] = [];

  constructor(private readonly pages: Pages) {
    this.cache = pages.cache;
    for (const [id, unit] of pages.site.units) this.shown.set(id, unreadSummary(pages.site, unit));
  }

  get analyses(): ReadonlyMap<string, Analysis> {
    return this.cache.analyses;
  }

  /** Pages are not analysed in the order that they are listed in. */
  get analysesInOrder(): Map<string, Analysis> {
    return new Map(
      [...this.shown.keys()].flatMap((id) => (this.analyses.has(id) ? [[id, this.analyses.get(id) as Analysis]] : [])),
    );
  }

  get summaries(): PageSummary[] {
    return [...this.shown.values()];
  }

  get remaining(): number {
    return this.cache.isLoaded ? this.cache.due.size : this.shown.size + 1;
  }

  /** Whether every page has been analysed at some time, even if some are due again. */
  get isComplete(): boolean {
    return this.cache.isLoaded && [...this.cache.due].every((id) => this.analyses.has(id));
  }

  /** What is different since this was last called. */
  takeNews(): { pages: PageSummary[]; removed: string[] } {
    const news = { pages: [...this.changed.values()], removed: this.removed };
    this.changed = new Map();
    this.removed = [];
    return news;
  }

  /** Takes in what the last run on this site left. That is slow enough to wait until the pages have been listed. */
  load(): void {
    if (!this.cache.isLoaded) this.refresh();
  }

  async read(id: string): Promise<[Page, Analysis]> {
    this.load();
    const page = await this.pages.load(id);
    const analysis = await this.pages.analyse(page);
    this.cache.note(page, analysis, { isEdit: true });
    this.show(analysis.summary);
    return [page, analysis];
  }

  analyseDue(options: AnalyseOptions, onProgress: () => void): Promise<void> {
    const onAnalysis = ({ summary }: Analysis): void => {
      this.show(summary);
      onProgress();
    };
    return analyseDue(this.pages, { ...options, onAnalysis });
  }

  /** Shows a plain page's new decisions at once. Says whether they alter its output, so that it must be read again. */
  recount(id: string, state: PageState, decisions: string): boolean {
    const earlier = this.analyses.get(id);
    if (!earlier) return false;
    const analysis = recountAfterDecision(earlier, state, this.pages.site.ruleDecisions.on(id));
    this.shown.set(id, analysis.summary);
    this.changed.set(id, analysis.summary);
    this.cache.noteDecisions(id, analysis, decisions);
    return !rejectsTheSame(earlier, analysis);
  }

  /** Looks at the disk afresh, and gives the ids of the pages that may now read differently. */
  reopen(): string[] {
    this.pages.reopen();
    this.refresh();
    return [...this.shown.keys()].filter(
      (id) => this.analyses.has(id) && (this.cache.due.has(id) || this.changed.has(id)),
    );
  }

  private refresh(): void {
    this.cache.refresh();
    const { site } = this.pages;
    for (const id of this.shown.keys()) {
      if (site.units.has(id) || site.siteFiles.has(id)) continue;
      this.shown.delete(id);
      this.changed.delete(id);
      this.removed.push(id);
    }
    for (const [id, unit] of site.units) this.show(this.analyses.get(id)?.summary ?? unreadSummary(site, unit));
  }

  private show(summary: PageSummary): void {
    if (!isDeepStrictEqual(this.shown.get(summary.id), summary)) this.changed.set(summary.id, summary);
    this.shown.set(summary.id, summary);
  }
}

// The one loop over many pages. The command, the library, MCP and the app all analyse and write through it.
import { addTo } from '../base/lists';
import { pacer } from '../base/pace';
import type { Page } from '../review/page';
import { analysisOf, type Analysis } from './analysis';
import type { Pages } from './pages';
import { Prefetcher } from './prefetch';
import type { PreparedPage } from './prepare';
import type { Site } from './site';
import type { TargetStatus } from './target-status';
import { checkPage, provedPage, type ProvedPage } from './verify';

export interface RunOptions {
  signal?: AbortSignal;
  /** Reads a page that was migrated by hand as it will be once it has been replaced. */
  force?: boolean;
  /** It changes the target as it goes. */
  writes?: boolean;
  /** Awaited between any two pieces of work, for a host that has more to do. */
  giveWay?(): Promise<void>;
  /** Runs each step that reads the review's state, for a host that changes it meanwhile. */
  inTurn?(step: () => Promise<void>): Promise<void>;
  /** Asked before a page is read, and again before its checks are if they had to wait. */
  wants?(id: string): boolean;
  /** Called for each page in order. `analysis` is absent while its checks wait for a later page. */
  onPage(page: Page, status: TargetStatus, analysis: Analysis | undefined): void | Promise<void>;
  /** Called for each page after `onPage`, as soon as it has been held against the rest of the site. */
  onAnalysis(page: Page, analysis: Analysis): void;
}

/**
 * A page is proposed, proved and handed on at its turn. Its checks may need the headings or files of a page that comes
 * later, and then they wait until that one has had its turn. So no finding is ever made on a part of the site.
 */
class Run {
  /** The pages that have yet to have their turn, each with its place in the run. */
  private readonly upcoming: Map<string, number>;
  /** By the place of the last page that their checks need. */
  private readonly waiting = new Map<number, ProvedPage[]>();
  private readonly pace: () => Promise<void>;
  private readonly site: Site;
  private readonly epoch: number;
  /** A page that is mended in place changes under its readers, so no worker may read it, and no check may wait. */
  private readonly mends: boolean;

  constructor(
    private readonly pages: Pages,
    private readonly ids: ReadonlySet<string>,
    private readonly options: RunOptions,
  ) {
    this.site = pages.site;
    this.epoch = pages.cache.epoch;
    this.pace = pacer(options.signal);
    this.mends = !!options.writes && this.site.mendsInPlace;
    this.upcoming = new Map([...ids].filter((id) => this.site.units.has(id)).map((id, place) => [id, place]));
  }

  async finish(): Promise<void> {
    const { pages, site } = this;
    const prefetcher = new Prefetcher(pages, [...this.upcoming.keys()], () => this.pause(), !!this.options.giveWay);
    try {
      // A trusted config is run only once, and so is the scan of a task that starts from code.
      if (!this.mends && !pages.options.trust && !site.task.fromCode) await prefetcher.startWorkers();
      for (const id of this.ids) {
        if (this.isOvertaken) return;
        const place = this.upcoming.get(id);
        const prepared = this.mends ? undefined : await prefetcher.take(id);
        this.upcoming.delete(id);
        await this.step(id, () => this.read(id, prepared));
        if (place !== undefined) await this.resume(place);
      }
    } finally {
      await prefetcher.stop();
    }
  }

  /** The site has been opened again, or something has changed that all that is prepared may depend on. */
  private get isOvertaken(): boolean {
    return !this.options.writes && (this.pages.site !== this.site || this.pages.cache.epoch !== this.epoch);
  }

  private async pause(): Promise<void> {
    await this.options.giveWay?.();
    await this.pace();
  }

  private async step(id: string, work: () => Promise<void>): Promise<void> {
    const { inTurn = (step) => step(), wants = () => true } = this.options;
    await this.pause();
    await inTurn(async () => {
      if (this.isOvertaken || !wants(id)) return;
      await work().catch((error: unknown) => {
        // Otherwise every later run would stop at this page too.
        this.pages.cache.drop(id);
        throw error;
      });
    });
  }

  private async read(id: string, prepared: PreparedPage | undefined): Promise<void> {
    const { pages, options } = this;
    const page = await pages.load(id, prepared);
    const proved = await provedPage(pages, page, options.force, prepared?.known);
    const analysis = this.analyseOrWait(proved);
    pages.stats.read++;
    await options.onPage(page, proved.status, analysis);
    if (analysis) options.onAnalysis(page, analysis);
  }

  private async resume(place: number): Promise<void> {
    for (const proved of this.waiting.get(place) ?? []) {
      await this.step(proved.page.id, async () => {
        const analysis = this.analyseOrWait(proved);
        if (analysis) this.options.onAnalysis(proved.page, analysis);
      });
    }
    this.waiting.delete(place);
  }

  private analyseOrWait(proved: ProvedPage): Analysis | undefined {
    const checked = checkPage(this.pages, proved, this.mends ? undefined : this.upcoming);
    if (checked.waitsFor === undefined) return analysisOf(this.pages, proved, checked);
    addTo(this.waiting, checked.waitsFor, proved);
    return undefined;
  }
}

/** `ids` may grow meanwhile. A run that only reads stops early if it is overtaken, and the rest is then still due. */
export function runPages(pages: Pages, ids: ReadonlySet<string>, options: RunOptions): Promise<void> {
  return new Run(pages, ids, options).finish();
}

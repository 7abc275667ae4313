import { CancelledError, Queue } from '../base/pace';
import { messageOf, UserError } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import type { CommitPlan, CommitResult, ImportReport, Progress, RunName, RunStats, WriteReport } from '../model/views';
import type { ApiEvent } from '../model/views/events';
import type { FixAction } from '../review/fix-actions';
import type { Page } from '../review/page';
import type { Analysis } from '../run/analysis';
import { withTick } from '../run/last-look';
import { Pages } from '../run/pages';
import type { Site, SiteOptions } from '../run/site';
import { saveSlugMap } from '../run/slug-rows';
import type { LongWork, PageChecker } from '../run/task';
import type { SlugRow } from '../slug-map';
import { withLock } from '../state/lock';
import { Analyser } from './analyser';
import { Delivery, type CommitRequest } from './delivery';
import { changedStates } from './disk-news';
import { Editing } from './editing';
import { FeedbackImport } from './feedback-import';
import type { History } from './history';
import { News } from './news';
import { Overview } from './overview';
import { Upkeep } from './upkeep';
import { Watcher } from './watcher';

export type Reviewed = [page: Page, analysis: Analysis];

/** One open site. Calls run one at a time, and analysis goes on in the gaps between them. */
export class Workspace {
  readonly history: History;
  readonly overview: Overview;
  private readonly pages: Pages;
  private readonly editing: Editing;
  private readonly analyser: Analyser;
  private readonly delivery: Delivery;
  private readonly news: News;
  private readonly upkeep: Upkeep;
  private readonly queue = new Queue();
  private readonly watcher = new Watcher(() => this.inBackground(() => this.takeInChanges()));
  /** What stops each kind of run that is under way. */
  private readonly aborts = new Map<RunName, AbortController>();
  /** Analysis was cancelled, and waits until something changes. */
  private paused = false;
  private closed = false;
  /** Why the folder cannot be read as it is now. The last good reading is shown meanwhile. */
  private trouble?: Finding;

  constructor(
    options: SiteOptions,
    private readonly emit: (event: ApiEvent) => void,
  ) {
    this.pages = new Pages(options, true);
    this.overview = new Overview(this.pages);
    this.editing = new Editing(this.pages, this.overview);
    this.history = this.editing.history;
    this.analyser = new Analyser(this.overview, this.pages.cache, this.queue);
    this.delivery = new Delivery(this.pages, this.overview, this.analyser, this.history, () => this.reopen());
    this.news = new News(this.overview, this.history, emit);
    this.upkeep = new Upkeep(this.pages, this.queue, (error) => this.showTrouble(error));
  }

  get site(): Site {
    return this.pages.site;
  }

  get stats(): RunStats {
    return { ...this.pages.stats };
  }

  /** For the target as it will be. */
  get checker(): PageChecker {
    return this.pages.planned.checker;
  }

  get findings(): Finding[] {
    return [...(this.trouble ? [this.trouble] : []), ...this.pages.findings];
  }

  start(): void {
    this.inBackground(() => this.watcher.follow(this.site));
    this.analyse();
  }

  /** Of one kind of run. Cancelling that kind, or closing the site, aborts it. */
  signalOf(run: RunName): AbortSignal {
    if (!this.aborts.has(run)) this.aborts.set(run, new AbortController());
    return (this.aborts.get(run) as AbortController).signal;
  }

  /** Without a `run`, all of them. */
  cancel(run?: RunName): void {
    if (run === undefined || run === 'analyse') this.paused = true;
    for (const name of run ? [run] : [...this.aborts.keys()]) {
      this.aborts.get(name)?.abort();
      this.aborts.delete(name);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    this.cancel();
    await this.queue.run(() => this.watcher.close());
    await Promise.all([this.upkeep.finished, this.analyser.stopped()]);
    this.pages.cache.save();
  }

  page(id: string): Promise<Reviewed> {
    return this.call(() => this.readToShow(id));
  }

  /** Applies an action to some pages and saves them, as one step of the history. */
  act(ids: readonly string[], label: string, action: FixAction, { typing = false } = {}): Promise<Reviewed[]> {
    return this.edit(async () => {
      await this.editing.act(ids, label, action, typing);
      return this.readEach(ids);
    });
  }

  decideMany(...request: Parameters<Editing['decideMany']>): ReturnType<Editing['decideMany']> {
    return this.edit(async () => {
      const result = await this.editing.decideMany(...request);
      this.announce(result.ids);
      this.upkeep.rememberSources(result.ids.flatMap((id) => this.overview.analyses.get(id) ?? []));
      return result;
    });
  }

  async importFeedback(text: string): Promise<ImportReport> {
    const feedback = await this.call(() => new FeedbackImport(this.pages, text));
    const ids = await this.call(() => feedback.writablePages());
    await this.act(ids, 'Import feedback', (page) => feedback.addTo(page));
    return feedback.report;
  }

  /** Gives the pages of the step, unless it was a bulk one. */
  travel(direction: 'undo' | 'redo'): Promise<Reviewed[]> {
    return this.edit(async () => {
      const { ids, isBulk } = await this.editing.travel(direction);
      if (isBulk) this.announce(ids);
      return isBulk ? [] : this.readEach(ids);
    });
  }

  setChecked(id: string, checked: boolean): Promise<Reviewed> {
    return this.updateRow(id, (page) => {
      if (page.fault) throw new UserError(page.fault.message);
      this.site.store.write(id, withTick(page, checked), true);
      return { manuallyChecked: checked, unclear: { ...this.site.rowOf(id)?.unclear, manuallyChecked: undefined } };
    });
  }

  async chooseTarget(id: string, targetPath: string): Promise<Reviewed> {
    await this.updateRow(id, ({ unit }) => {
      if (!unit?.candidates.includes(targetPath))
        throw new UserError(`${targetPath} is not one of the pages that claim to be ${id}.`);
      return { mintlifyFile: targetPath, status: 'matched' };
    });
    await this.call(() => this.reopen());
    return this.page(id);
  }

  /** Changes a file that proposals depend on, and redoes them. */
  changeSettings(save: (site: Site) => unknown): Promise<void> {
    return this.call(async () => {
      await this.locked(() => save(this.site));
      this.reopen();
    });
  }

  /** Waits for every page to be analysed, letting other calls through meanwhile. With `any`, an earlier analysis will do. */
  async allAnalyses(age: 'fresh' | 'any' = 'fresh'): Promise<Analysis[]> {
    const signal = this.signalOf('analyse');
    while (age === 'fresh' ? this.overview.remaining > 0 : !this.overview.isComplete) {
      if (signal.aborted || this.closed) throw new CancelledError();
      await this.analyseInBackground();
    }
    this.news.tell();
    return [...this.overview.analysesInOrder.values()];
  }

  write(which: 'decided' | 'all', force: boolean | undefined): Promise<WriteReport> {
    return this.longCall('write', (work) => this.delivery.write(which, force, work));
  }

  planCommit(): Promise<CommitPlan> {
    return this.longCall('analyse', () => this.delivery.plan());
  }

  commit(request: CommitRequest): Promise<CommitResult> {
    return this.longCall('commit', (work) => this.delivery.commit(request, work));
  }

  private locked<T>(work: () => T | Promise<T>): Promise<T> {
    return withLock(this.site.target.root, work);
  }

  private call<T>(task: () => T | Promise<T>): Promise<T> {
    return this.queue.run(async () => {
      const history = JSON.stringify(this.history.view);
      try {
        return await task();
      } finally {
        this.news.tell();
        if (JSON.stringify(this.history.view) !== history)
          this.emit({ name: 'historyChanged', payload: this.history.view });
        if (this.overview.remaining > 0 && !this.paused) this.analyse();
      }
    });
  }

  private edit<T>(task: () => Promise<T>): Promise<T> {
    return this.call(async () => {
      const result = await task();
      await this.upkeep.followJournal();
      return result;
    });
  }

  /** For work on the whole site, which starts from the disk as it is now. */
  private longCall<T>(task: Progress['task'], work: (options: LongWork) => Promise<T>): Promise<T> {
    const signal = this.signalOf(task);
    const progress = this.news.reporter(task, task === 'analyse' ? 'Reading pages' : 'Writing pages');
    return this.call(async () => {
      try {
        await this.upkeep.applyJournal();
        this.reopen();
        await this.analyser.rest(signal, progress);
        return await work({ signal, onProgress: progress });
      } finally {
        progress(0, 0, true);
      }
    });
  }

  private async readToShow(id: string): Promise<Reviewed> {
    const reviewed = await this.overview.read(id);
    this.analyser.giveWay();
    return reviewed;
  }

  private async readEach(ids: readonly string[]): Promise<Reviewed[]> {
    const all: Reviewed[] = [];
    for (const id of ids) all.push(await this.readToShow(id));
    return all;
  }

  private updateRow(id: string, update: (page: Page) => Partial<SlugRow>): Promise<Reviewed> {
    return this.call(async () => {
      if (this.site.units.get(id)?.kind !== 'page' || !this.site.task.movesPages)
        throw new UserError(`${id} has no row in the slug map.`);
      await this.locked(async () => {
        this.site.readSlugMap();
        saveSlugMap(this.site, new Map([[id, update(await this.pages.load(id))]]));
      });
      const reviewed = await this.overview.read(id);
      // This write hides the news of any other window's, just before it.
      const others = this.pages.cache.recheckRows();
      if (others.length > 0) this.announce(others);
      return reviewed;
    });
  }

  private reopen(): void {
    const pageIds = this.overview.reopen();
    this.trouble = undefined;
    this.paused = false;
    this.watcher.follow(this.site);
    this.announce(pageIds);
  }

  private announce(pageIds: string[]): void {
    this.news.tell();
    this.emit({ name: 'diskChanged', payload: { pageIds, findings: this.findings } });
  }

  private takeInChanges(): void {
    const ids = changedStates(this.site, this.watcher);
    if (!ids) return this.reopen();
    const changed = this.pages.cache.recheck(ids);
    if (changed.length > 0) this.announce(changed);
  }

  /** Nobody waits for this work, so a failure is shown among the site's findings. */
  private inBackground(task: () => unknown): void {
    void this.call(() => this.closed || task()).catch((error: unknown) => this.showTrouble(error));
  }

  private showTrouble(error: unknown): void {
    this.trouble = findingOn('.', 'cannot-read', 'error', messageOf(error));
    this.announce([]);
  }

  private analyse(): void {
    if (this.closed) return;
    this.analyseInBackground().catch((error: unknown) => this.showTrouble(error));
  }

  private async analyseInBackground(): Promise<void> {
    const { workerFailure } = this.pages;
    await this.analyser.inBackground(this.signalOf('analyse'), this.news.reporter('analyse', 'Reading pages'));
    if (this.pages.workerFailure !== workerFailure) this.announce([]);
    // What fell due while a cancelled run was ending.
    if (this.overview.remaining > 0 && !this.paused) this.analyse();
  }
}

import { relative, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { ApiEvent, CommitPlan, CommitResult, ImportReport, Progress, WriteReport } from '../api/contract';
import { messageOf, UserError } from '../model/errors';
import type { Finding } from '../model/finding';
import { CHECKS } from '../qa';
import type { SlugRow } from '../slug-map';
import type { Analysis } from './analysis';
import { commitWritten, decidedIds, planCommit, writeForCommit } from './commit';
import { siteFindings } from './deleted';
import { FeedbackImport } from './feedback-import';
import type { FixAction } from './fix-actions';
import { History, replay, type Step } from './history';
import { withLock } from './lock';
import { Overview } from './overview';
import { pacer, Queue, SLICE_MS } from './pace';
import { findingOn, stateToStore, type Page } from './page';
import { Pages } from './pages';
import type { Site, SiteOptions } from './site';
import { saveSlugMap } from './slug-rows';
import { Watcher } from './watcher';
import { writePages, type WriteOptions, type WriteResult } from './writer';

const NEWS_EVERY_MS = 120;

export type Reviewed = [page: Page, analysis: Analysis];
type LongWork = Pick<WriteOptions, 'signal' | 'onProgress'>;

/** One open site. Calls run one at a time, and analysis goes on in the gaps between them. */
export class Workspace {
  readonly history = new History();
  readonly overview: Overview;
  private readonly pages: Pages;
  private readonly queue = new Queue();
  private readonly watcher = new Watcher(() => this.inBackground(() => this.takeInChanges()));
  private abort = new AbortController();
  private analysing = false;
  /** Analysis was cancelled, and waits until something changes. */
  private paused = false;
  private closed = false;
  /** Why the folder cannot be read as it is now. The last good reading is shown meanwhile. */
  private trouble?: Finding;

  constructor(
    options: SiteOptions,
    private readonly emit: (event: ApiEvent) => void,
  ) {
    this.pages = new Pages(options);
    this.overview = new Overview(this.pages);
  }

  get site(): Site {
    return this.pages.site;
  }

  get findings(): Finding[] {
    return [...(this.trouble ? [this.trouble] : []), ...siteFindings(this.site)];
  }

  start(): void {
    this.inBackground(() => this.watcher.follow(this.site));
    void this.analyse();
  }

  cancel(): void {
    this.paused = true;
    this.abort.abort();
    this.abort = new AbortController();
  }

  async close(): Promise<void> {
    this.closed = true;
    this.cancel();
    await this.queue.run(() => this.watcher.close());
  }

  page(id: string): Promise<Reviewed> {
    return this.call(() => this.overview.read(id));
  }

  /** Applies an action to some pages and saves them, as one step of the history. */
  act(ids: readonly string[], label: string, action: FixAction, { typing = false } = {}): Promise<Reviewed[]> {
    return this.call(async () => {
      const step: Step = { label, pages: new Map(), typedAt: typing ? performance.now() : undefined };
      const offersFor = (page: Page): Analysis['offers'] => this.pages.analyse(page).offers;
      try {
        await this.locked(async () => {
          for (const id of ids) {
            const page = await this.pages.load(id);
            const change = { before: stateToStore(page), after: stateToStore(action(page, offersFor)) };
            this.site.store.write(id, { ...change.after, sourceHash: page.unit && page.proposal.sourceHash }, true);
            step.pages.set(id, change);
          }
        });
      } finally {
        this.history.record(step);
      }
      return this.readEach(ids);
    });
  }

  async importFeedback(text: string): Promise<ImportReport> {
    const reading = await this.call(() => new FeedbackImport(this.pages, text));
    const ids = await this.call(() => reading.writablePages());
    await this.act(ids, 'Import feedback', (page) => reading.addTo(page));
    return reading.report;
  }

  travel(direction: 'undo' | 'redo'): Promise<Reviewed[]> {
    return this.call(async () => {
      const ids = await this.history.travel(direction, (changes) =>
        this.locked(async () => {
          for (const [id, change] of changes)
            this.site.store.write(id, replay(stateToStore(await this.pages.load(id)), change), true);
        }),
      );
      return this.readEach(ids);
    });
  }

  setChecked(id: string, checked: boolean): Promise<Reviewed> {
    return this.updateRow(id, ({ state, fault, proposal }) => {
      if (fault) throw new UserError(fault.message);
      this.site.store.write(id, { ...state, checkedAt: checked ? proposal.sourceHash : undefined }, true);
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
  changeSettings(save: (site: Site) => void): Promise<void> {
    return this.call(async () => {
      await this.locked(() => save(this.site));
      this.reopen();
    });
  }

  /** Waits for every page to be analysed, letting other calls through meanwhile. */
  async allAnalyses(): Promise<Analysis[]> {
    const pause = pacer(this.abort.signal);
    while (this.overview.remaining > 0) {
      await this.call(() => this.analyseSlice());
      await pause();
    }
    return this.overview.summaries.flatMap(({ id }) => this.overview.analyses.get(id) ?? []);
  }

  write(which: 'decided' | 'all', force: boolean | undefined): Promise<WriteReport> {
    return this.longCall('write', async (work) => {
      const ids = which === 'all' ? undefined : decidedIds(this.overview.analyses);
      const result = await this.afterWriting(writePages(this.pages, { ...work, ids, force, followDeletions: true }));
      const causes = [...result.heldBack]
        .flatMap((id) => result.analyses.get(id)?.findings ?? [])
        .filter(({ rule }) => !CHECKS.some(({ id }) => id === rule));
      return { pages: result.pages, files: result.files, findings: [...result.findings, ...causes] };
    });
  }

  planCommit(): Promise<CommitPlan> {
    return this.longCall('analyse', () => planCommit(this.pages, this.overview.analyses));
  }

  commit(request: { message: string; newBranch?: string }): Promise<CommitResult> {
    return this.longCall('commit', async (work) => {
      const { findings } = await this.afterWriting(writeForCommit(this.pages, this.overview.analyses, work));
      const errors = findings.filter(({ severity }) => severity === 'error');
      if (errors.length > 0) throw new UserError(errors.map(({ file, message }) => `${file}: ${message}`).join('\n'));
      await this.analyseRest(work.signal);
      return commitWritten(this.pages, this.overview.analyses, request);
    });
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
        this.tellNews();
        if (JSON.stringify(this.history.view) !== history)
          this.emit({ name: 'historyChanged', payload: this.history.view });
        if (this.overview.remaining > 0 && !this.paused) void this.analyse();
      }
    });
  }

  /** For work on the whole site, which starts from the disk as it is now. */
  private longCall<T>(task: Progress['task'], work: (options: LongWork) => Promise<T>): Promise<T> {
    const { signal } = this.abort;
    const progress = this.reporter(task, task === 'analyse' ? 'Reading pages' : 'Writing pages');
    return this.call(async () => {
      try {
        this.reopen();
        await this.analyseRest(signal, progress);
        return await work({ signal, onProgress: progress });
      } finally {
        progress(0, 0, true);
      }
    });
  }

  private reporter(task: Progress['task'], message: string): (done: number, total: number, finished?: boolean) => void {
    let last = -Infinity;
    return (done, total, finished = false) => {
      if (!finished && performance.now() - last < NEWS_EVERY_MS) return;
      last = performance.now();
      this.tellNews();
      this.emit({ name: 'progress', payload: { task, message, done, total, finished } });
    };
  }

  private tellNews(): void {
    const payload = this.overview.takeNews();
    if (payload.pages.length + payload.removed.length > 0) this.emit({ name: 'pagesChanged', payload });
    this.history.forget(payload.removed);
  }

  private async readEach(ids: readonly string[]): Promise<Reviewed[]> {
    const all: Reviewed[] = [];
    for (const id of ids) all.push(await this.overview.read(id));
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
      return this.overview.read(id);
    });
  }

  private async afterWriting(writing: Promise<WriteResult>): Promise<WriteResult> {
    try {
      const result = await writing;
      this.history.forget(result.mended);
      return result;
    } finally {
      this.reopen();
    }
  }

  private reopen(): void {
    const pageIds = this.overview.reopen();
    this.trouble = undefined;
    this.paused = false;
    this.watcher.follow(this.site);
    this.announce(pageIds);
  }

  private announce(pageIds: string[]): void {
    this.tellNews();
    this.emit({ name: 'diskChanged', payload: { pageIds, findings: this.findings } });
  }

  private takeInChanges(): void {
    const { target } = this.site;
    const { paths, hasNewFolders } = this.watcher.takeChanges();
    const news = paths
      .map((path) => relative(target.root, path).replaceAll(sep, '/'))
      .filter((path) => !target.isOwnWrite(path));
    const ids = news.flatMap((path) => this.site.store.idOf(path) ?? []);
    if (ids.length < news.length) return this.reopen();
    if (hasNewFolders) this.watcher.follow(this.site);
    // Another window may have written in a new folder before it was watched.
    const changed = this.overview.recheck(hasNewFolders ? this.site.units.keys() : ids);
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

  private async analyseSlice(): Promise<void> {
    const until = performance.now() + SLICE_MS;
    do await this.overview.readNext();
    while (this.overview.remaining > 0 && performance.now() < until);
  }

  private async analyseRest(signal?: AbortSignal, onProgress?: LongWork['onProgress']): Promise<void> {
    const pause = pacer(signal);
    const total = this.overview.remaining;
    while (this.overview.remaining > 0) {
      await this.overview.readNext();
      onProgress?.(Math.max(0, total - this.overview.remaining), total);
      await pause();
    }
  }

  private async analyse(): Promise<void> {
    if (this.analysing || this.closed) return;
    this.analysing = true;
    const { signal } = this.abort;
    const progress = this.reporter('analyse', 'Reading pages');
    let total = 0;
    try {
      await setImmediate();
      while (this.overview.remaining > 0 && !signal.aborted) {
        total = Math.max(total, this.overview.remaining);
        progress(total - this.overview.remaining, total);
        await this.queue.run(() => this.analyseSlice());
        await setImmediate();
      }
    } catch (error) {
      this.showTrouble(error);
    }
    this.analysing = false;
    progress(total - this.overview.remaining, total, true);
  }
}

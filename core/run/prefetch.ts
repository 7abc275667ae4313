import { messageOf } from '../model/errors';
import { findingOn } from '../model/finding';
import type { Pages } from './pages';
import { preparePage, type PreparedPage } from './prepare';
import { requestOf, type Site } from './site';
import { WorkerPool, type BatchResult } from './worker-pool';

const BATCH_SIZE = 16;

/** Prepared pages wait in memory for their turn. */
const MOST_AHEAD = 500;

/**
 * Prepares the pages of a run ahead of their turn. Workers take batches from the front of the list. While one has the page
 * whose turn it is, this thread prepares later ones. After a worker's failure, which is reported, it does them all.
 */
export class Prefetcher {
  private readonly site: Site;
  private readonly ready = new Map<string, PreparedPage>();
  /** The batches that workers have in hand. None rejects. */
  private readonly batches = new Map<readonly string[], Promise<void>>();
  /** The place of the first page that no thread has taken. */
  private next = 0;
  private pool?: WorkerPool;

  constructor(
    private readonly pages: Pages,
    private readonly ids: readonly string[],
    private readonly pause: () => Promise<void>,
    /** This thread waits for the workers instead, which leaves a core to a window. */
    private readonly sparesThisThread: boolean,
  ) {
    this.site = pages.site;
  }

  /** Resolves once every worker has seen the target as it is, which must come before anything is written. */
  async startWorkers(): Promise<void> {
    if (this.pages.workerFailure) return;
    this.pool = await WorkerPool.startFor(this.ids.length).catch((error: unknown) => void this.report(error));
    this.feedWorkers();
    while (this.batches.size > 0) await this.workOrWait();
  }

  /** Asked for each page in the order of the list. Undefined for one that is not in it, or that a worker failed on. */
  async take(id: string): Promise<PreparedPage | undefined> {
    if (this.ids[this.next] === id) await this.prepareNext();
    this.feedWorkers();
    while (!this.ready.has(id) && [...this.batches.keys()].some((batch) => batch.includes(id))) {
      await this.workOrWait();
      this.feedWorkers();
    }
    const prepared = this.ready.get(id);
    this.ready.delete(id);
    return prepared;
  }

  async stop(): Promise<void> {
    const { pool } = this;
    this.pool = undefined;
    await pool?.close();
  }

  private get hasMore(): boolean {
    return this.next < this.ids.length && this.ready.size < MOST_AHEAD;
  }

  private async workOrWait(): Promise<void> {
    await (this.hasMore && !this.sparesThisThread ? this.prepareNext() : Promise.race(this.batches.values()));
    await this.pause();
  }

  private async prepareNext(): Promise<void> {
    const id = this.ids[this.next++] as string;
    const unit = this.site.units.get(id);
    if (unit && this.pages.site === this.site) this.ready.set(id, await preparePage(this.pages, unit));
  }

  private feedWorkers(): void {
    while (this.pool && this.hasMore && this.batches.size < this.pool.capacity) {
      const ids = this.ids.slice(this.next, this.next + BATCH_SIZE);
      this.next += ids.length;
      const request = { site: requestOf(this.pages.options), fingerprint: this.site.proposer.fingerprint, ids };
      const batch = this.pool
        .prepare(request)
        .then((result) => this.receive(ids, result))
        .catch((error: unknown) => this.giveUpWorkers(error))
        .finally(() => this.batches.delete(ids));
      this.batches.set(ids, batch);
    }
  }

  private receive(ids: string[], { pages, dependencies }: BatchResult): void {
    this.site.from.addDependencies(dependencies);
    for (const [at, page] of pages.entries()) this.ready.set(ids[at] as string, page);
    this.pages.stats.byWorkers += pages.length;
  }

  /** A batch that `stop` cuts short is no failure. */
  private async giveUpWorkers(error: unknown): Promise<void> {
    if (this.pool && this.pages.site === this.site) this.report(error);
    await this.stop();
  }

  private report(error: unknown): void {
    const message = `A worker thread failed, so the run went on without it, more slowly: ${messageOf(error)}`;
    this.pages.workerFailure = findingOn('.', 'worker-failed', 'warning', message);
  }
}

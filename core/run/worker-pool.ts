import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import type { FileDependency } from '../files/read-tracking-folder';
import type { PreparedPage } from './prepare';
import type { SiteRequest } from './site';

/** Built from `core/tasks/worker.ts`, beside the chunks of the command and of the app. */
const WORKER_FILE = new URL(/* @vite-ignore */ './prepare-worker.js', import.meta.url).href;

/** Below this many pages, a worker that has yet to start takes longer than it saves. */
const PAGES_A_WORKER = 250;

/** The run's own share of the work would keep any more of them idle. */
const MOST_WORKERS = 2;

/** The second is there to go on with while the first travels back. */
const BATCHES_A_WORKER = 2;

/** A page's syntax trees are garbage within milliseconds, and are cheapest collected before they are moved. */
const ROOM_FOR_TREES = { maxYoungGenerationSizeMb: 48 };

export interface BatchRequest {
  site: SiteRequest;
  /** A worker that finds another site than the run did prepares nothing. */
  fingerprint: string;
  ids: string[];
}

export interface BatchResult {
  pages: PreparedPage[];
  /** What was read for them besides their own files. */
  dependencies: FileDependency[];
}

function workersFor(pages: number): number {
  // Run from source, there is no built worker.
  if (import.meta.url.endsWith('.ts')) return 0;
  const wanted = Number.parseInt(process.env.GALLEY_WORKERS ?? '');
  return wanted >= 0 ? wanted : Math.min(availableParallelism() - 1, MOST_WORKERS, Math.floor(pages / PAGES_A_WORKER));
}

/** The worker threads of one run. They only read. */
export class WorkerPool {
  /** How many batches it can have in hand. */
  readonly capacity: number;
  /** Fails each batch that is out. The library leaves them waiting if a thread just ends. */
  private readonly failures = new Set<(error: unknown) => void>();
  private readonly ended: Promise<unknown>[];

  private constructor(private readonly pool: Tinypool) {
    this.capacity = pool.threads.length * BATCHES_A_WORKER;
    const failAll = (error: unknown): void => this.failures.forEach((fail) => fail(error));
    pool.on('error', failAll);
    this.ended = pool.threads.map((thread) =>
      new Promise<number>((resolve) => thread.once('exit', resolve)).then((code) =>
        failAll(new Error(`It ended with code ${code}.`)),
      ),
    );
  }

  /** Undefined where workers would not pay. */
  static async startFor(pages: number): Promise<WorkerPool | undefined> {
    const threads = pages > 0 ? workersFor(pages) : 0;
    if (threads === 0) return undefined;
    const { Tinypool } = await import('tinypool');
    return new WorkerPool(
      new Tinypool({
        filename: WORKER_FILE,
        minThreads: threads,
        maxThreads: threads,
        concurrentTasksPerWorker: BATCHES_A_WORKER,
        useAtomics: false,
        execArgv: [],
        resourceLimits: ROOM_FOR_TREES,
      }),
    );
  }

  prepare(request: BatchRequest): Promise<BatchResult> {
    return new Promise((resolve, reject) => {
      this.failures.add(reject);
      void this.pool
        .run(request)
        .then(resolve, reject)
        .finally(() => this.failures.delete(reject));
    });
  }

  async close(): Promise<void> {
    // Tinypool 2 calls this on a thread that fails while it is being ended, and its threads lack it.
    for (const thread of this.pool.threads) Object.assign(thread, { removeListener: () => undefined });
    // This never settles if a thread has ended by itself. An error that comes meanwhile goes to the listener too.
    this.pool.destroy().catch(() => undefined);
    await Promise.all(this.ended);
  }
}

// Prepares the pages of a run ahead of it. Threads claim pages from one list, and the run never waits for a worker:
// it prepares whatever it lacks itself, so a worker that fails costs only time.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Pages } from '../pages';
import type { Glimpse, Prepared } from './prepared';
import { claim, type Assignment, type WorkerMessage } from './protocol';
import { Shelf } from './shelf';

/** Built beside the command line's chunks. Where it is absent, the run prepares every page itself. */
const WORKER_FILE = new URL(/* @vite-ignore */ './prepare-worker.js', import.meta.url);
/** Below this many pages, a worker takes longer to start than it saves. */
const PAGES_A_WORKER = 250;
/** The run's own share of the work would keep any more of them idle. */
const MOST_WORKERS = 2;
/** How many other pages the run prepares while a worker has the one that it needs. */
const PAGES_MEANWHILE = 10;
/** A page's syntax trees are garbage within milliseconds, and are cheapest collected before they are moved. */
const ROOM_FOR_TREES = { maxYoungGenerationSizeMb: 48 };

function workerCount(pages: number): number {
  const wanted = Number.parseInt(process.env.GALLEY_WORKERS ?? '');
  return wanted >= 0 ? wanted : Math.min(availableParallelism() - 1, MOST_WORKERS, Math.floor(pages / PAGES_A_WORKER));
}

/** Runs `work`, which goes through these pages in order and calls `pass` after each. */
export async function preparing(
  pages: Pages,
  ids: string[],
  signal: AbortSignal | undefined,
  work: (ahead: Preparer) => Promise<void>,
): Promise<void> {
  const ahead = new Preparer(
    pages,
    ids.filter((id) => pages.site.units.has(id)),
  );
  pages.ahead = ahead;
  try {
    await ahead.startWorkers(signal);
    await work(ahead);
  } finally {
    ahead.stop();
    pages.ahead = undefined;
  }
}

export class Preparer {
  /** Of the pages that the run has yet to pass. */
  private readonly places: Map<string, number>;
  private readonly claims: Int32Array;
  private readonly ready = new Shelf();
  private readonly workers = new Map<Worker, MessagePort>();
  private readonly starting = new Set<Worker>();
  private next = 0;

  constructor(
    private readonly pages: Pages,
    private readonly ids: string[],
  ) {
    this.places = new Map(ids.map((id, place) => [id, place]));
    this.claims = new Int32Array(new SharedArrayBuffer(ids.length * Int32Array.BYTES_PER_ELEMENT));
  }

  /** Resolves once every worker has seen the target as it is, which must come before anything is written. */
  async startWorkers(signal?: AbortSignal): Promise<void> {
    const { site, options } = this.pages;
    // A trusted config is run once, and a source that is mended in place changes under its readers.
    if (options.trust || site.mendsInPlace || !existsSync(WORKER_FILE)) return;
    const { from, zip, overrides } = options;
    for (let left = workerCount(this.ids.length); left > 0; left--) {
      const { port1, port2: port } = new MessageChannel();
      const workerData: Assignment = {
        site: { from, zip, overrides, to: site.target.root },
        fingerprint: site.proposer.fingerprint,
        ids: this.ids,
        claims: this.claims,
        port,
      };
      const worker = new Worker(WORKER_FILE, {
        workerData,
        transferList: [port],
        execArgv: [],
        resourceLimits: ROOM_FOR_TREES,
      });
      worker.on('error', () => undefined).on('exit', () => this.starting.delete(worker));
      this.workers.set(worker, port1);
      this.starting.add(worker);
    }
    while (this.starting.size > 0 && !signal?.aborted) {
      if (!this.prepareNext()) break;
      await setImmediate();
      this.receive();
    }
  }

  /** Undefined for a page that is not, or no longer, ahead. */
  get(id: string): Prepared | undefined {
    return this.peek(id) && this.ready.get(id);
  }

  peek(id: string): Glimpse | undefined {
    const place = this.places.get(id);
    if (place === undefined) return undefined;
    if (!this.ready.peek(id) && !claim(this.claims, place)) {
      this.receive();
      for (let left = PAGES_MEANWHILE; left > 0 && !this.ready.peek(id) && this.prepareNext(); left--) this.receive();
    }
    if (!this.ready.peek(id)) this.prepare(id);
    return this.ready.peek(id);
  }

  pass(id: string): void {
    this.places.delete(id);
    this.ready.remove(id);
  }

  stop(): void {
    for (const [worker, port] of this.workers) {
      port.close();
      void worker.terminate();
    }
  }

  private prepare(id: string): void {
    this.ready.put(id, this.pages.prepare(id));
  }

  private prepareNext(): boolean {
    while (this.next < this.ids.length && !claim(this.claims, this.next)) this.next++;
    const id = this.ids[this.next];
    if (id !== undefined) this.prepare(id);
    return id !== undefined;
  }

  private receive(): void {
    for (const [worker, port] of this.workers) {
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) {
        const { page, looks } = got.message as WorkerMessage;
        this.starting.delete(worker);
        this.pages.site.from.addLooks(looks);
        if (page && this.places.has(page.id) && !this.ready.peek(page.id)) this.ready.put(page.id, page.prepared);
      }
    }
  }
}

// Prepares the pages of a run ahead of it. Threads claim pages from one list, and the run never waits for a worker:
// it prepares whatever it lacks itself, so a worker that fails costs only time.
import { setImmediate } from 'node:timers/promises';
import type { Pages } from '../pages';
import { Crew } from './crew';
import type { Prepared } from './prepared';
import { claim } from './protocol';
import { Shelf } from './shelf';

/** How many other pages the run prepares while a worker has the one that it needs. */
const PAGES_MEANWHILE = 10;
const PAGES_DUE_SOON = 500;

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
  private readonly crew: Crew;
  private next = 0;
  /** The place of the page whose turn it is. */
  private turn = 0;

  constructor(
    private readonly pages: Pages,
    private readonly ids: string[],
  ) {
    this.crew = pages.crew ?? new Crew();
    this.places = new Map(ids.map((id, place) => [id, place]));
    this.claims = new Int32Array(new SharedArrayBuffer(ids.length * Int32Array.BYTES_PER_ELEMENT));
  }

  /** Resolves once every worker has seen the target as it is, which must come before anything is written. */
  async startWorkers(signal?: AbortSignal): Promise<void> {
    const { site, options } = this.pages;
    // A trusted config is run once, and a source that is mended in place changes under its readers.
    if (options.trust || site.mendsInPlace) return this.stop();
    this.crew.assign(options, { fingerprint: site.proposer.fingerprint, ids: this.ids, claims: this.claims });
    while (this.crew.isOpening && !signal?.aborted) {
      if (!this.prepareNext()) break;
      await setImmediate();
      this.receive();
    }
  }

  /** Undefined for a page that is not, or no longer, ahead. */
  get(id: string): Prepared | undefined {
    return this.bringForward(id) ? this.ready.get(id) : undefined;
  }

  anchorsOf(id: string): string[] | undefined {
    return this.bringForward(id) ? this.ready.anchorsOf(id) : undefined;
  }

  pass(id: string): void {
    if (this.places.delete(id)) this.turn++;
    this.ready.remove(id);
  }

  stop(): void {
    this.crew.stop();
  }

  /** False for a page that is not ahead. */
  private bringForward(id: string): boolean {
    const place = this.places.get(id);
    if (place === undefined) return false;
    if (!this.ready.has(id) && !claim(this.claims, place)) {
      this.receive();
      for (let left = PAGES_MEANWHILE; left > 0 && !this.ready.has(id) && this.prepareNext(); left--) this.receive();
    }
    if (!this.ready.has(id)) this.shelve(id, this.pages.prepare(id));
    return true;
  }

  private shelve(id: string, prepared: Prepared): void {
    const place = this.places.get(id);
    if (place !== undefined && !this.ready.has(id)) this.ready.put(id, prepared, place - this.turn < PAGES_DUE_SOON);
  }

  private prepareNext(): boolean {
    while (this.next < this.ids.length && !claim(this.claims, this.next)) this.next++;
    const id = this.ids[this.next];
    if (id !== undefined) this.shelve(id, this.pages.prepare(id));
    return id !== undefined;
  }

  private receive(): void {
    for (const { page, looks } of this.crew.receive()) {
      this.pages.site.from.addLooks(looks);
      if (page) this.shelve(page.id, page.prepared);
    }
  }
}

import { setImmediate, setTimeout } from 'node:timers/promises';
import { pacer, SLICE_MS, type Queue } from '../base/pace';
import type { Overview } from './overview';

export type Reporter = (done: number, total: number, finished?: boolean) => void;

/** About as long as a window takes to draw an answer. */
const GIVE_WAY_MS = 60;

/** Works through the pages that are due, in slices short enough for a reviewer's calls to come between them. */
export class Analyser {
  private running = false;
  private restsUntil = 0;

  constructor(
    private readonly overview: Overview,
    private readonly queue: Queue,
  ) {}

  /** In the gaps of the queue. Does nothing if it is already under way. */
  async inBackground(signal: AbortSignal, progress: Reporter): Promise<void> {
    if (this.running) return;
    this.running = true;
    const { overview } = this;
    let total = 0;
    try {
      await setImmediate();
      while (overview.remaining > 0 && !signal.aborted) {
        total = Math.max(total, overview.remaining);
        progress(total - overview.remaining, total);
        await this.slice(signal);
        await setImmediate();
      }
    } finally {
      this.running = false;
      progress(total - overview.remaining, total, true);
    }
  }

  /** Leaves the processor to the window for a moment. */
  giveWay(): void {
    this.restsUntil = performance.now() + GIVE_WAY_MS;
  }

  /** Takes one turn in the queue. */
  async slice(signal: AbortSignal): Promise<void> {
    const rest = this.restsUntil - performance.now();
    if (rest > 0) await setTimeout(rest);
    if (signal.aborted) return;
    await this.queue.run(async () => {
      const until = performance.now() + SLICE_MS;
      while (this.overview.remaining > 0 && performance.now() < until && performance.now() >= this.restsUntil)
        await this.overview.readNext();
    });
  }

  /** For a caller that holds the queue. */
  async rest(signal?: AbortSignal, progress?: Reporter): Promise<void> {
    const pause = pacer(signal);
    const total = this.overview.remaining;
    while (this.overview.remaining > 0) {
      await this.overview.readNext();
      progress?.(Math.max(0, total - this.overview.remaining), total);
      await pause();
    }
  }
}

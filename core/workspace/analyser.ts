import { setImmediate, setTimeout } from 'node:timers/promises';
import { CancelledError, type Queue } from '../base/pace';
import type { AnalyseOptions } from '../run/analyse';
import type { RunCache } from '../run/run-cache';
import type { Overview } from './overview';

export type Reporter = (done: number, total: number, finished?: boolean) => void;

/** About as long as a window takes to draw an answer. */
const GIVE_WAY_MS = 60;

/** Saving a large site's analyses takes a moment, which a few pages are not worth until it is closed. */
const WORTH_SAVING = 200;

/** Runs the analysis of an open site, so that a reviewer's calls come between its steps. */
export class Analyser {
  private running?: Promise<void>;
  private restsUntil = 0;

  constructor(
    private readonly overview: Overview,
    private readonly cache: RunCache,
    private readonly queue: Queue,
  ) {}

  /** In the gaps of the queue, until nothing is due. It joins a run that is under way, and ends quietly if cancelled. */
  inBackground(signal: AbortSignal, progress: Reporter): Promise<void> {
    const options: AnalyseOptions = {
      signal,
      giveWay: async () => {
        const rest = this.restsUntil - performance.now();
        if (rest > 0) await setTimeout(rest);
      },
      inTurn: (step) => this.queue.run(step),
    };
    return (this.running ??= setImmediate()
      .then(() => this.queue.run(() => signal.aborted || this.overview.load()))
      .then(() => this.finish(options, progress))
      .catch((error: unknown) => {
        if (!(error instanceof CancelledError)) throw error;
      })
      .finally(() => (this.running = undefined)));
  }

  /** Resolves when no run is under way, so that its workers have ended. */
  async stopped(): Promise<void> {
    await this.running?.catch(() => undefined);
  }

  /** Leaves the processor to the window for a moment. */
  giveWay(): void {
    this.restsUntil = performance.now() + GIVE_WAY_MS;
  }

  /** For a caller that holds the queue. */
  rest(signal?: AbortSignal, progress?: (done: number, total: number) => void): Promise<void> {
    return this.finish({ signal }, (done, total, finished) => finished || progress?.(done, total));
  }

  private async finish(options: AnalyseOptions, progress: Reporter): Promise<void> {
    const { overview, cache } = this;
    let total = 0;
    const report = (finished = false): void => {
      total = Math.max(total, overview.remaining);
      progress(total - overview.remaining, total, finished);
    };
    try {
      while (overview.remaining > 0) {
        if (options.signal?.aborted) throw new CancelledError();
        report();
        await overview.analyseDue(options, report);
      }
      if (cache.unsaved >= Math.min(WORTH_SAVING, cache.analyses.size / 2)) cache.save();
    } finally {
      report(true);
    }
  }
}

import { setImmediate } from 'node:timers/promises';

export const SLICE_MS = 8;

export class CancelledError extends Error {
  override readonly name: string = 'CancelledError';

  constructor() {
    super('Cancelled.');
  }
}

/** Gives a function to await between the steps of long work. It lets other things run, and throws once cancelled. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > SLICE_MS) {
      await setImmediate();
      since = performance.now();
    }
    if (signal?.aborted) throw new CancelledError();
  };
}

/** Runs tasks one at a time, in the order that they came. */
export class Queue {
  private tail: Promise<unknown> = Promise.resolve();

  run<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.tail.then(task);
    this.tail = result.catch(() => undefined);
    return result;
  }
}

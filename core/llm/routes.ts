// Which model and key to try next. Each pair has its own wait and its own circuit breaker.
import type { Failure } from './http';

const FIRST_WAIT_MS = 400;
const FAILURES_TO_OPEN = 3;
const OPEN_MS = 120_000;

export interface Route {
  model: string;
  key?: string;
  readyAt: number;
  /** In a row. */
  failures: number;
  cause?: string;
}

export class Routes {
  private readonly all: Route[];

  constructor(models: readonly string[], keys: readonly string[]) {
    this.all = [...new Set(models)].flatMap((model) =>
      (keys.length > 0 ? keys : [undefined]).map((key) => ({ model, key, readyAt: 0, failures: 0 })),
    );
  }

  /** Every key of one model comes before the next model. */
  of(models: readonly string[]): Route[] {
    return [...new Set(models)].flatMap((model) => this.all.filter((route) => route.model === model));
  }

  /** `failuresBefore` is the count when the request left, so that requests which fail together count once. */
  failed(route: Route, failuresBefore: number, { status = 500, waitMs, cause }: Failure): void {
    const failures = failuresBefore + 1;
    const isPassing = status >= 500 || status === 408 || status === 429;
    const backoff = waitMs ?? FIRST_WAIT_MS * 2 ** failuresBefore;
    const wait = isPassing && failures < FAILURES_TO_OPEN ? backoff : Math.max(OPEN_MS, waitMs ?? 0);
    const shares = (other: Route): boolean => {
      if (status === 401) return other.key === route.key;
      return [402, 403, 429].includes(status) ? other === route : other.model === route.model;
    };
    for (const other of this.all.filter(shares)) {
      other.failures = Math.max(other.failures, failures);
      other.readyAt = Math.max(other.readyAt, Date.now() + wait);
      other.cause = cause;
    }
  }
}

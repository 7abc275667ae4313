import type { Progress } from '../model/views';
import type { ApiEvent } from '../model/views/events';
import type { Reporter } from './analyser';
import type { History } from './history';
import type { Overview } from './overview';

const NEWS_EVERY_MS = 120;

/** Tells a UI how the pages stand, at a pace that it can draw. */
export class News {
  constructor(
    private readonly overview: Overview,
    private readonly history: History,
    private readonly emit: (event: ApiEvent) => void,
  ) {}

  reporter(task: Progress['task'], message: string): Reporter {
    let last = -Infinity;
    return (done, total, finished = false) => {
      if (!finished && performance.now() - last < NEWS_EVERY_MS) return;
      last = performance.now();
      this.tell();
      this.emit({ name: 'progress', payload: { task, message, done, total, finished } });
    };
  }

  tell(): void {
    const payload = this.overview.takeNews();
    if (payload.pages.length + payload.removed.length > 0) this.emit({ name: 'pagesChanged', payload });
    this.history.forget(payload.removed);
  }
}

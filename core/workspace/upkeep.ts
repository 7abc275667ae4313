// What is left to do after a bulk decision has been answered.
import { setImmediate } from 'node:timers/promises';
import { pacer, type Queue } from '../base/pace';
import { ifReadable } from '../model/errors';
import type { Analysis } from '../run/analysis';
import type { Pages } from '../run/pages';
import { rememberBase } from '../state/bases';
import { withLock } from '../state/lock';

/** So few files are written before the reviewer is answered. */
const FEW_FILES = 40;

export class Upkeep {
  /** Never rejects. */
  finished: Promise<void> = Promise.resolve();

  constructor(
    private readonly pages: Pages,
    private readonly queue: Queue,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** For a caller that holds the queue. */
  async applyJournal(): Promise<void> {
    const { journal, root } = this.pages.site.target;
    if (journal.size > 0) await withLock(root, () => journal.apply((step) => step()));
  }

  /** For a caller that holds the queue. A failure loses nothing: the journal stays, and is read in place of the files. */
  async followJournal(): Promise<void> {
    const { journal, root } = this.pages.site.target;
    if (journal.size <= FEW_FILES) await this.applyJournal().catch(this.onError);
    else this.later(() => journal.apply((step) => this.queue.run(() => withLock(root, step))));
  }

  /** Keeps the sources of decided pages, to show what is new if they change. */
  rememberSources(analyses: Analysis[]): void {
    const ids = analyses.flatMap(({ summary }) => (summary.state === 'decided' ? summary.id : []));
    const { from, units } = this.pages.site;
    this.later(async () => {
      const pause = pacer();
      for (const id of ids) {
        if (units.has(id)) ifReadable(() => rememberBase(from.readText(id)));
        await pause();
      }
    });
  }

  private later(work: () => Promise<void>): void {
    this.finished = this.finished
      .then(() => setImmediate())
      .then(work)
      .catch(this.onError);
  }
}

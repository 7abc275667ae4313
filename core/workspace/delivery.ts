import { UserError } from '../model/errors';
import type { CommitPlan, CommitResult, WriteReport } from '../model/views';
import { CHECKS } from '../qa';
import type { Pages } from '../run/pages';
import type { LongWork } from '../run/task';
import { writePages, type WriteResult } from '../run/writer';
import type { Analyser } from './analyser';
import { commitWritten, decidedIds, planCommit, writeForCommit } from './commit';
import type { History } from './history';
import type { Overview } from './overview';

export type CommitRequest = Parameters<typeof commitWritten>[2];

/** Writes and commits an open site, once every page is analysed. */
export class Delivery {
  constructor(
    private readonly pages: Pages,
    private readonly overview: Overview,
    private readonly analyser: Analyser,
    private readonly history: History,
    private readonly reopen: () => void,
  ) {}

  async write(which: 'decided' | 'all', force: boolean | undefined, work: LongWork): Promise<WriteReport> {
    const ids = which === 'all' ? undefined : decidedIds(this.overview.analysesInOrder);
    const result = await this.afterWriting(writePages(this.pages, { ...work, ids, force, followDeletions: true }));
    const causes = [...result.heldBack]
      .flatMap((id) => result.analyses.get(id)?.findings ?? [])
      .filter(({ rule }) => !CHECKS.some(({ id }) => id === rule));
    return { pages: result.pages, files: result.files, findings: [...result.findings, ...causes] };
  }

  plan(): Promise<CommitPlan> {
    return planCommit(this.pages, this.overview.analysesInOrder);
  }

  async commit(request: CommitRequest, work: LongWork): Promise<CommitResult> {
    const reviewed = this.overview.analysesInOrder;
    const { findings } = await this.afterWriting(writeForCommit(this.pages, this.overview.analysesInOrder, work));
    const errors = findings.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new UserError(errors.map(({ file, message }) => `${file}: ${message}`).join('\n'));
    await this.analyser.rest(work.signal);
    const result = await commitWritten(this.pages, this.overview.analysesInOrder, request, reviewed);
    await this.pages.site.task.records?.afterCommit().finally(this.reopen);
    return result;
  }

  private async afterWriting(writing: Promise<WriteResult>): Promise<WriteResult> {
    try {
      const result = await writing;
      this.history.forget(result.mended);
      return result;
    } finally {
      this.reopen();
    }
  }
}

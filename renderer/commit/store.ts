import { create } from 'zustand';
import type { CommitPlan, Params, WriteReport } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import { call, wasCancelled } from '../client/client';
import { closeDialog, openDialog } from '../dialogs/store';
import { inTurn, reloadPage } from '../page/store';
import { toast } from '../toasts/store';
import { plural } from '../ui/words';

interface CommitState {
  plan?: CommitPlan;
  /** What the reviewer wrote over the plan's message. It is kept until it is committed. */
  message?: string;
  busy: boolean;
  error?: string;
  /** Of a write that left something out. */
  report?: WriteReport;
}

export const useCommit = create<CommitState>(() => ({ busy: false }));

async function working(work: () => Promise<void>): Promise<void> {
  useCommit.setState({ busy: true, error: undefined, report: undefined });
  try {
    await inTurn(work);
  } catch (error) {
    if (!wasCancelled(error)) useCommit.setState({ error: messageOf(error) });
  } finally {
    useCommit.setState({ busy: false });
  }
}

export function startCommit(): void {
  useCommit.setState({ plan: undefined });
  openDialog({ name: 'commit' });
  void working(async () => useCommit.setState({ plan: await call('commitPlan') }));
}

export function startWrite(): void {
  useCommit.setState({ error: undefined, report: undefined });
  openDialog({ name: 'write' });
}

export function commit(params: Params<'commit'>): void {
  void working(async () => {
    const { commit: hash, branch, files } = await call('commit', params);
    useCommit.setState({ message: undefined });
    closeDialog();
    toast('good', `Committed ${plural(files.length, 'file')}${branch ? ` to ${branch}` : ''} as ${hash.slice(0, 7)}`);
  }).then(reloadPage);
}

export function writeFiles(params: Params<'write'>): void {
  void working(async () => {
    const report = await call('write', params);
    if (report.findings.length > 0) return useCommit.setState({ report });
    const { length } = report.files;
    closeDialog();
    toast('good', length > 0 ? `Wrote ${plural(length, 'file')}` : 'The target is already up to date');
  }).then(reloadPage);
}

import type { RunRequest } from '../core/run/open';

/** The flags that name a review. */
export interface FolderOptions {
  from?: string;
  to?: string;
  /** The review of `galley review --check`, and not the migration's. */
  check?: boolean;
}

export const requestFor = ({ from, to, check }: FolderOptions): RunRequest => ({
  from,
  to,
  task: check ? 'check' : 'migrate',
});

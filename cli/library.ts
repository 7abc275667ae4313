// `import { migrate, check } from 'galley-docs'`. It prints nothing and leaves the process's exit code alone.
import { UserError } from '../core/model/errors';
import { prepareCheck } from '../core/tasks/check/check';
import { migratePages } from '../core/tasks/migrate/migrate';
import type * as Api from './library-api';

export { UserError };

export const migrate: typeof Api.migrate = async (options) => {
  // Without types a misspelt `from` goes unnoticed, and the current folder would be migrated.
  if (typeof options?.from !== 'string')
    throw new UserError('migrate needs `from`: the folder or zip of the old site.');
  const { paths, signal, onProgress, ...request } = options;
  return (await migratePages(paths, request, { signal, onProgress })).report;
};

export const check: typeof Api.check = async (dir, options = {}) => {
  if (typeof dir !== 'string') throw new UserError('check needs the folder of docs as its first argument.');
  const { checker, fixed } = await prepareCheck(dir, options, options.signal);
  return { findings: checker.checkAll(), fixed: [...fixed.keys()] };
};

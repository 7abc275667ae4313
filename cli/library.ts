// `import { migrate, check } from 'galley-docs'`. It prints nothing and leaves the process's exit code alone.
import { UserError } from '../core/model/errors';
import { findDeadLinks } from '../core/qa/external';
import { fixFiles, openChecker } from './checking';
import type * as Api from './library-api';
import { migratePages } from './migration';

export { UserError };

export const migrate: typeof Api.migrate = async (options) => {
  // Without types a misspelt `from` goes unnoticed, and the current folder would be migrated.
  if (typeof options?.from !== 'string')
    throw new UserError('migrate needs `from`: the folder or zip of the old site.');
  const { paths, onProgress, ...request } = options;
  return (await migratePages(paths, request, { onProgress })).report;
};

export const check: typeof Api.check = async (dir, options = {}) => {
  if (typeof dir !== 'string') throw new UserError('check needs the folder of docs as its first argument.');
  const { checker, folder } = await openChecker(dir, options);
  const fixed: string[] = [];
  if (options.fix) fixFiles(checker, folder, (path) => fixed.push(path));
  if (options.external) await findDeadLinks(checker.site);
  return { findings: checker.checkAll(), fixed };
};

import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Folder } from '../files/folder';
import { detectSource, targetNames } from '../migrate/migration';
import { UserError } from '../model/errors';
import type { TaskName } from '../model/task';
import type { Settings } from '../settings/schema';
import { checkTask } from './check-proposer';
import { migrateTask } from './migration-proposer';
import type { Task } from './proposer';
import type { SiteOptions } from './site';
import { Target } from './target';

export const DEFAULT_TARGET = 'mintlify';

const TASKS: Record<TaskName, Task> = { migrate: migrateTask, check: checkTask };

/** A review as a person asks for it. */
export interface ReviewRequest {
  /** A migration, if not given. */
  task?: TaskName;
  from?: string;
  to?: string;
  source?: string;
  target?: string;
  newSiteUrl?: string;
  trust?: boolean;
}

export function existingFolder(path: string): Folder {
  if (!existsSync(path)) throw new UserError(`${path} does not exist. Check the path.`);
  if (!statSync(path).isDirectory()) throw new UserError(`${path} is a file. Give the folder that holds the docs.`);
  return new Folder(resolve(path));
}

/** A site that is already on the target's platform is mended in place. */
export function defaultTargetFolder(from: Folder, sourceName: string | undefined, targetName: string): string {
  return sourceName === targetName ? from.root : join(from.root, targetName);
}

export function siteOptions(request: ReviewRequest): SiteOptions {
  const { source, target, newSiteUrl } = request;
  const task = TASKS[request.task ?? 'migrate'];
  const trust = request.trust ?? false;
  if (!task.movesPages) {
    const { root } = existingFolder(request.from ?? '.');
    if (request.to !== undefined && new Target(request.to).root !== root)
      throw new UserError(`A ${task.name} works in the opened folder, so it takes no target folder.`);
    return { from: root, target: new Target(root), overrides: {}, trust, task };
  }
  if (target !== undefined && !targetNames.includes(target)) {
    throw new UserError(`There is no target called ${target}. Choose from ${targetNames.join(', ')}.`);
  }
  const from = existingFolder(request.from ?? '.');
  const to = request.to ?? defaultTargetFolder(from, source ?? detectSource(from)?.name, target ?? DEFAULT_TARGET);
  const given = Object.entries({ source, target, newSiteUrl }).filter(([, value]) => value !== undefined);
  const overrides: Settings = Object.fromEntries(given);
  return {
    from: from.root,
    target: new Target(to),
    overrides,
    trust,
    task,
  };
}

import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cacheFolder } from '../base/user-folders';
import { Folder, isWithinReach, isZip, repositoryRoot } from '../files/folder';
import type { UnpackedZip } from '../files/zip';
import { UserError } from '../model/errors';
import type { GenerateRequest } from '../model/generators';
import type { TaskName } from '../model/task';
import { DEFAULT_TARGET, detectSource, findTarget, LOOKED_FOR, targetNames } from '../platforms/registry';
import type { Settings } from '../settings/schema';
import { realPath, TargetStore } from '../state/target-store';
import { Pages } from './pages';
import type { SiteOptions } from './site';
import type { Task } from './task';

/** A run as a person or a program asks for it. It is plain data. */
export interface RunRequest {
  /** A migration, if not given. */
  task?: TaskName;
  /** For the task of that name. */
  generate?: GenerateRequest;
  from?: string;
  to?: string;
  source?: string;
  target?: string;
  newSiteUrl?: string;
  trust?: boolean;
}

export function existingFolder(path: string): Folder {
  if (!existsSync(path)) throw new UserError(`${path} does not exist. Check the path.`);
  if (!statSync(path).isDirectory())
    throw new UserError(`${path} is a file. Give the folder or the zip that holds the docs.`);
  return new Folder(resolve(path));
}

/** Nothing, for a path that is no zip. */
export async function unpackIfZip(path = '.', signal?: AbortSignal): Promise<UnpackedZip | undefined> {
  if (!isZip(path)) return undefined;
  const { unpackZip } = await import('../files/zip');
  return unpackZip(path, join(cacheFolder(), 'zips'), signal);
}

/** A site that is already on the target's platform is mended in place, unless it is in a zip. */
export function defaultTargetFolder(
  from: Folder,
  sourceName: string | undefined,
  targetName: string,
  zip?: UnpackedZip,
): string {
  if (zip) return join(dirname(zip.path), `${zip.name}-${targetName}`);
  return sourceName === targetName ? from.root : join(from.root, targetName);
}

/** The repository chooses where its links lead, so one in the default target's place must not lead out of it. */
function refuseEscape(to: string, from: Folder, zip?: UnpackedZip): void {
  const home = realPath(zip ? dirname(zip.path) : from.root);
  if (isWithinReach(repositoryRoot(home) ?? home, realPath(to))) return;
  throw new UserError(
    `${to} is a symbolic link that leaves the opened folder. Remove it, or name the folder that you mean as the target.`,
  );
}

export function inPlaceOptions(root: string, task: Task, trust = false): SiteOptions {
  return { from: root, target: new TargetStore(root), overrides: {}, trust, task };
}

export function folderInPlace(task: TaskName, { from = '.', to }: RunRequest, zip?: UnpackedZip): string {
  if (zip) throw new UserError(`A ${task} changes files in place. Unpack ${zip.path}, and open the folder.`);
  const { root } = existingFolder(from);
  if (to !== undefined && new TargetStore(to).root !== root)
    throw new UserError(`A ${task} works in the opened folder, so it takes no target folder.`);
  return root;
}

/** `zip` is `request.from`, unpacked. */
export function siteOptions(task: Task, request: RunRequest, zip?: UnpackedZip): SiteOptions {
  const { source, target, newSiteUrl, trust = false } = request;
  if (!task.movesPages) return inPlaceOptions(folderInPlace(task.name, request, zip), task, trust);
  if (target !== undefined && !findTarget(target)) {
    throw new UserError(`There is no target called ${target}. Choose from ${targetNames.join(', ')}.`);
  }
  const from = existingFolder(zip?.folder ?? request.from ?? '.');
  if (zip && source === undefined && !detectSource(from))
    throw new UserError(`No docs were found in ${zip.path}. Galley looked for ${LOOKED_FOR}.`);
  const to = request.to ?? defaultTargetFolder(from, source ?? detectSource(from)?.name, target ?? DEFAULT_TARGET, zip);
  // The app sends back the default that it was offered.
  if (request.to === undefined || targetNames.some((name) => to === defaultTargetFolder(from, undefined, name, zip)))
    refuseEscape(to, from, zip);
  const given = Object.entries({ source, target, newSiteUrl }).filter(([, value]) => value !== undefined);
  const overrides: Settings = Object.fromEntries(given);
  return { from: from.root, zip, target: new TargetStore(to), overrides, trust, task };
}

export async function openPages(task: Task, request: RunRequest, signal?: AbortSignal): Promise<Pages> {
  return new Pages(siteOptions(task, request, await unpackIfZip(request.from, signal)));
}

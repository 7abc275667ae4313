import type { UnpackedZip } from '../files/zip';
import type { Model } from '../llm/client';
import { UserError } from '../model/errors';
import type { TaskInfo, TaskName } from '../model/task';
import { folderInPlace, siteOptions, unpackIfZip, type RunRequest } from '../run/open';
import { Pages } from '../run/pages';
import type { LongWork, PrepareTask, Task } from '../run/task';
import { checkInfo } from './check/info';
import { driftInfo } from './drift/info';
import { generateInfo } from './generate/info';
import { migrateInfo } from './migrate/info';

type Preparing = LongWork & { model?: Model };

/** The default first. Each is loaded only when it is asked for. One that has to be prepared works in place. */
const TASKS: [TaskInfo, () => Promise<Task | PrepareTask<Preparing>>][] = [
  [migrateInfo, async () => (await import('./migrate/task')).migrateTask],
  [checkInfo, async () => (await import('./check/task')).checkTask],
  [generateInfo, async () => (await import('./generate/task')).prepareGenerate],
  [driftInfo, async () => (await import('./drift/task')).prepareDrift],
];

export const TASK_INFOS: readonly TaskInfo[] = TASKS.map(([info]) => info);

function entryOf(name = migrateInfo.name): (typeof TASKS)[number] {
  const entry = TASKS.find(([info]) => info.name === name);
  if (entry) return entry;
  throw new UserError(
    `There is no task called ${name}. Choose from ${TASK_INFOS.map((info) => info.name).join(', ')}.`,
  );
}

export const infoOf = (name: TaskName | undefined): TaskInfo => entryOf(name)[0];

/** The task that a request names, once it has done whatever slow work it needs first. */
export async function loadTask(request: RunRequest, zip?: UnpackedZip, work: Preparing = {}): Promise<Task> {
  const [{ name }, load] = entryOf(request.task);
  const task = await load();
  return typeof task === 'function' ? task(folderInPlace(name, request, zip), request, work) : task;
}

export async function openRequest(request: RunRequest, work: Preparing = {}): Promise<Pages> {
  const zip = await unpackIfZip(request.from, work.signal);
  return new Pages(siteOptions(await loadTask(request, zip, work), request, zip));
}

// What each task can do, as core tells it. This is the only place that looks a task up by its name.
import { create } from 'zustand';
import type { FolderInspection } from '../../core/api/contract';
import type { TaskInfo, TaskName } from '../../core/model/task';
import { call } from '../client/client';

/** The default task comes first. */
export const useTasks = create<{ tasks: readonly TaskInfo[] }>(() => ({ tasks: [] }));

export async function loadTasks(): Promise<readonly TaskInfo[]> {
  if (useTasks.getState().tasks.length === 0) useTasks.setState({ tasks: await call('tasks') });
  return useTasks.getState().tasks;
}

/** With no name, the default task. */
export function findTask(tasks: readonly TaskInfo[], name?: TaskName): TaskInfo | undefined {
  return tasks.find((info) => name === undefined || info.name === name);
}

export function canRunIn({ source, canCheck, hasCode }: FolderInspection, { needs }: TaskInfo): boolean {
  return { site: source !== undefined, markdown: canCheck, code: hasCode, nothing: true }[needs];
}

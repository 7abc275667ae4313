/** The name under which a task is listed in `core/tasks/registry.ts`. */
export type TaskName = string;

/** What a UI is told of a task. It asks this what the task can do, and never compares the name. */
export interface TaskInfo {
  name: TaskName;
  /** What the progress bar says while a folder is being opened. */
  opening: string;
}

/** What a folder can be opened for. Each has a `Proposer`. */
export const TASK_NAMES = ['migrate', 'check', 'generate', 'drift'] as const;

export type TaskName = (typeof TASK_NAMES)[number];

export const taskNamed = (name: unknown): TaskName | undefined => TASK_NAMES.find((task) => task === name);

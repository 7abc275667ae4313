/** The name under which a task is listed in `core/tasks/registry.ts`. */
export type TaskName = string;

/** What a UI is told of a task. It asks this what the task can do, and never compares the name. */
export interface TaskInfo {
  name: TaskName;
  /** What the progress bar says while a folder is being opened. */
  opening: string;
  /** What a folder must hold for it. A `site` is the docs of a platform that Galley can read. */
  needs: 'site' | 'markdown' | 'code' | 'nothing';
  /** How "What to do" lists it when a folder is opened. Without this, only a command starts it. */
  choice?: { label: string; hint: string };
  /** What marks it in the list of recent folders, and beside the name of the open site. */
  badges?: { recent: string; open: string };
  /** It writes to a target folder and platform of the user's choice. The other tasks work in place. */
  hasTarget?: boolean;
  /** It proves of each page that no content and no address is lost. */
  hasProofs?: boolean;
  /** Components that the target lacks can be mapped. */
  mapsComponents?: boolean;
  /** A decision on a rule may also cover its future changes, which nobody has seen. */
  decidesFutureChanges?: boolean;
  /** Its pages have alerts. Each is also a finding of this rule, and is shown in the editor under this label. */
  alerts?: { rule: string; label: string };
  /** For a task to which a review with no pages is good news: what it says then, and its title if findings remain. */
  empty?: { title: string; text: string; titleWithFindings: string };
}

/** In a commit's files: take this file as it is on disk. */
export const WORKING_TREE = Symbol('working tree');

/** `null` deletes the file from the commit, and leaves the disk alone. */
export type FileContent = string | Uint8Array | typeof WORKING_TREE | null;

export interface CommitRequest {
  files: ReadonlyMap<string, FileContent>;
  message: string;
  newBranch?: string;
}

export type CommitResult =
  { ok: true; commit: string; branch: string } | { ok: false; reason: string; output?: string };

export interface Author {
  name: string;
  email: string;
}

export interface RepositoryState {
  /** Absent on a detached HEAD, where a commit needs `newBranch`. */
  branch?: string;
  author?: Author;
  /** Why no commit can be made now, and what to do. */
  blocker?: string;
}

export interface Entry {
  mode: string;
  id: string;
}

/** Entries to set, by path. `null` removes one. */
export type EntryChanges = Map<string, Entry | null>;

/** One way of working on a repository. Paths are relative to the top of its work tree. */
export interface Backend {
  top: string;
  state(): Promise<RepositoryState>;
  /** The files of HEAD below a prefix, which is empty or ends in a slash. */
  headEntries(prefix: string): Promise<Map<string, Entry>>;
  /** The files below a prefix that are marked skip-worktree. */
  skipped?(prefix: string): Promise<string[]>;
  readAtHead(path: string): Promise<Buffer | undefined>;
  /** Newest first, and at most `limit`. */
  versions(path: string, limit: number): AsyncIterable<Buffer>;
  /** Gives the new commit's id, or throws a Refusal. */
  commit(request: CommitRequest): Promise<string>;
}

import type { Alert } from '../model/alert';

/** A GitHub pull request or a GitLab merge request. */
export interface PullRequest {
  number: number;
  url: string;
  branch: string;
  body: string;
}

/** Lists leave out requests from forks, whose branches anyone can name. */
export interface Forge {
  listOpen(base: string): Promise<PullRequest[]>;
  /** Those of one branch that were closed without a merge. */
  listDeclined(base: string, branch: string): Promise<PullRequest[]>;
  create(request: { base: string; branch: string; title: string; body: string }): Promise<PullRequest>;
  update(number: number, change: { body: string; close?: boolean }): Promise<PullRequest>;
}

export interface HeldChange {
  file: string;
  summary: string;
  /** A model wrote it, and what it names was found in the code. */
  byModel?: boolean;
}

export type OpenAlert = Pick<Alert, 'file' | 'line' | 'section' | 'message' | 'commit'> & { level: string };

/** What a pull request is to hold and to say. Paths start at the opened folder. */
export interface PullRequestContent {
  files: ReadonlyMap<string, string>;
  held: HeldChange[];
  open: OpenAlert[];
  /** The ids of the alerts behind it, by which one that a person has closed is known again. */
  causes: string[];
}

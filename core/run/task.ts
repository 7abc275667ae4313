import type { PageAlert } from '../model/alert';
import type { Range } from '../model/change';
import type { Finding } from '../model/finding';
import type { GenerateRequest } from '../model/generators';
import type { Proposal } from '../model/proposal';
import type { TaskName } from '../model/task';
import type { Unit } from '../model/unit';
import type { Checker } from '../qa';
import type { SiteFiles } from '../qa/types';
import type { Page } from '../review/page';
import type { Proposals, ProposerInput } from '../review/proposals';
import type { Analysis } from './analysis';
import type { Site } from './site';

export type PageChecker = Pick<Checker, 'checkText' | 'readFacts' | 'learn'> &
  Partial<Pick<Checker, 'forget' | 'site'>>;

export interface ProofInput {
  unit: Unit;
  proposal: Proposal;
  output: string;
  /** Source text that the applied changes drop on purpose. */
  removes: Range[];
  targetPath: string;
  /** The decided output of a snippet or a site file. */
  outputOf(sourcePath: string): string | undefined;
}

/** All that a run needs from a task: what it proposes, and how the result is verified. */
export interface Proposer extends Proposals {
  /** The checks, for the target as it will be once all is written. */
  openChecker(planned: SiteFiles): PageChecker;
  /** What a decided output has lost. Without it, the proofs read as unknown. */
  prove?(input: ProofInput): Finding[] | Promise<Finding[]>;
  /** What the code has made stale in a page. */
  alertsOf?(page: Page): PageAlert[];
}

/** With no `text`, the file is removed. */
export interface RecordFile {
  path: string;
  text?: string;
}

/** A task's own files in a commit. */
export interface Records {
  /** Those that go in as they stand, if they exist. */
  onDisk(): string[];
  /** For one page of the commit. These reach the disk only if the commit is made. A later one of a path wins. */
  madeFor(site: Site, page: Analysis): RecordFile[];
  afterCommit(): Promise<void>;
}

/** What a folder is opened for. */
export interface Task {
  name: TaskName;
  /** Each task has its own, because one folder may be the target of several. */
  stateFolder: string;
  /** Pages get new places, which a slug map tracks. Otherwise the opened folder is the target, and no file moves. */
  movesPages: boolean;
  /** The fixes are what is under review: a page waits for them, and deciding the page decides them. */
  reviewsFixes: boolean;
  /** Files come and go: a missing one is an empty source, and an empty output is no file. */
  makesFiles?: boolean;
  /** Its changes come from code: only some pages are listed, and a rejected change comes back under its own id. */
  fromCode?: boolean;
  /** What was asked for, so that the folder can be opened the same way again. */
  generate?: GenerateRequest;
  openProposer(input: ProposerInput): Proposer;
  /** `what` is a path, or a number of pages. */
  commitSubject(what: string, proposer: Proposer): string;
  records?: Records;
}

export interface LongWork {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

/** The slow work that a task needs done once, before its proposer can be opened. It writes nothing in the folder. */
export type PrepareTask<Work = LongWork> = (root: string, request: Pick<Task, 'generate'>, work: Work) => Promise<Task>;

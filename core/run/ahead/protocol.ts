// A worker is told which site to open, and then given its assignment.
import type { FileDependency } from '../../files/read-tracking-folder';
import type { SiteOptions } from '../site';
import type { Prepared } from './prepared';

export type SiteToOpen = Pick<SiteOptions, 'from' | 'zip' | 'overrides'> & { to: string };

export interface Assignment {
  /** A worker that has found another site than the run did does nothing. */
  fingerprint: string;
  ids: string[];
  /** Shared by all threads, with a slot for each id. */
  claims: Int32Array;
}

/** The first has no page, and says that the worker has opened the site. */
export interface WorkerMessage {
  page?: { id: string; prepared: Prepared };
  looks: FileDependency[];
}

/** True for the one thread that gets the page. */
export const claim = (claims: Int32Array, place: number): boolean => Atomics.exchange(claims, place, 1) === 0;

import type { MessagePort } from 'node:worker_threads';
import type { SiteOptions } from '../site';
import type { Look } from '../watched-folder';
import type { Prepared } from './prepared';

export interface Assignment {
  site: Pick<SiteOptions, 'from' | 'zip' | 'overrides'> & { to: string };
  /** A worker that finds the site changed since the run opened it does nothing. */
  fingerprint: string;
  ids: string[];
  /** Shared by all threads, with a slot for each id. */
  claims: Int32Array;
  port: MessagePort;
}

/** The first has no page, and says that the worker has opened the site. */
export interface WorkerMessage {
  page?: { id: string; prepared: Prepared };
  looks: Look[];
}

/** True for the one thread that gets the page. */
export const claim = (claims: Int32Array, place: number): boolean => Atomics.exchange(claims, place, 1) === 0;

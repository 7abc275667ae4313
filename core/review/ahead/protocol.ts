import type { MessagePort } from 'node:worker_threads';
import type { SiteOptions } from '../site';
import type { Look } from '../watched-folder';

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
  /** Serialised, so that it is small while it waits for its turn. */
  page?: { id: string; prepared: Uint8Array };
  looks: Look[];
}

/** True for the one thread that gets the page. */
export const claim = (claims: Int32Array, place: number): boolean => Atomics.exchange(claims, place, 1) === 0;

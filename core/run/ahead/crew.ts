// The worker threads of one run. It imports next to nothing, so that they can load while the main thread does.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { SiteOptions } from '../site';
import type { Assignment, SiteToOpen, WorkerMessage } from './protocol';

/** Built beside the command line's chunks. Where it is absent, the run prepares every page itself. */
const WORKER_FILE = new URL(/* @vite-ignore */ './prepare-worker.js', import.meta.url);
/** Below this many pages, a worker that has yet to start takes longer than it saves. */
const PAGES_A_WORKER = 250;
/** The run's own share of the work would keep any more of them idle. */
const MOST_WORKERS = 2;
/** A page's syntax trees are garbage within milliseconds, and are cheapest collected before they are moved. */
const ROOM_FOR_TREES = { maxYoungGenerationSizeMb: 48 };

function workersFor(pages: number): number {
  const wanted = Number.parseInt(process.env.GALLEY_WORKERS ?? '');
  return wanted >= 0 ? wanted : Math.min(availableParallelism() - 1, MOST_WORKERS, Math.floor(pages / PAGES_A_WORKER));
}

interface Member {
  worker: Worker;
  port: MessagePort;
  state: 'loading' | 'opening' | 'working' | 'gone';
}

export class Crew {
  private members: Member[] = [];

  /** One worker, before it is known how many pages there are. */
  static early(): Crew {
    const crew = new Crew();
    crew.growFor(PAGES_A_WORKER);
    return crew;
  }

  /** Whether a worker has yet to see the target as it is. */
  get isOpening(): boolean {
    return this.members.some(({ state }) => state === 'opening');
  }

  /** Those that have opened the site already stay, however few the pages. */
  assign(options: SiteOptions, assignment: Assignment): void {
    const pages = assignment.ids.length;
    if (workersFor(pages) === 0 && this.members.every(({ state }) => state === 'loading')) this.stop();
    this.growFor(pages);
    this.open(options);
    for (const { port } of this.members) port.postMessage(assignment);
  }

  open({ from, zip, overrides, target }: SiteOptions): void {
    const site: SiteToOpen = { from, zip, overrides, to: target.root };
    for (const member of this.members.filter(({ state }) => state === 'loading')) {
      member.port.postMessage(site);
      member.state = 'opening';
    }
  }

  *receive(): Generator<WorkerMessage> {
    for (const member of this.members) {
      for (let got; (got = receiveMessageOnPort(member.port));) {
        member.state = 'working';
        yield got.message as WorkerMessage;
      }
    }
  }

  stop(): void {
    for (const { worker, port } of this.members.splice(0)) {
      port.close();
      void worker.terminate();
    }
  }

  private growFor(pages: number): void {
    while (this.members.length < workersFor(pages) && existsSync(WORKER_FILE)) {
      const { port1, port2 } = new MessageChannel();
      const options = { workerData: port2, transferList: [port2], execArgv: [], resourceLimits: ROOM_FOR_TREES };
      const member: Member = { worker: new Worker(WORKER_FILE, options), port: port1, state: 'loading' };
      member.worker.on('error', () => undefined).on('exit', () => (member.state = 'gone'));
      member.worker.unref();
      this.members.push(member);
    }
  }
}

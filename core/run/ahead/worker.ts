// The entry of a worker thread. It only reads.
import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { workerData, type MessagePort } from 'node:worker_threads';
import { TargetStore } from '../../state/target-store';
import { migrateTask } from '../../tasks/migrate/task';
import { Pages } from '../pages';
import { claim, type Assignment, type SiteToOpen, type WorkerMessage } from './protocol';

const port = workerData as MessagePort;
const orders = on(port, 'message');
const nextOrder = async <T>(): Promise<T> => ((await orders.next()).value as [T])[0];

const site = await nextOrder<SiteToOpen>();
const pages = new Pages({ ...site, target: new TargetStore(site.to), trust: false, task: migrateTask });
const send = (page?: WorkerMessage['page']): void => port.postMessage({ page, looks: pages.site.from.newLooks() });
const hasFiles = pages.planned.files.size > 0;

const { fingerprint, ids, claims } = await nextOrder<Assignment>();
pages.site.ruleDecisions.read();
if (pages.site.proposer.fingerprint === fingerprint && hasFiles) {
  send();
  for (const [place, id] of ids.entries()) {
    if (!claim(claims, place)) continue;
    send({ id, prepared: pages.prepare(id) });
    // The parser's native memory is freed only between turns of the event loop.
    await setImmediate();
  }
}
await orders.return?.();

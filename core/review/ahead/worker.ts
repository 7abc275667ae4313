// The entry of a worker thread. It only reads.
import { setImmediate } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';
import { migrateTask } from '../migration-proposer';
import { Pages } from '../pages';
import { Target } from '../target';
import { claim, type Assignment, type WorkerMessage } from './protocol';

const { site, fingerprint, ids, claims, port } = workerData as Assignment;
const pages = new Pages({ ...site, target: new Target(site.to), trust: false, task: migrateTask });
const send = (page?: WorkerMessage['page']): void => port.postMessage({ page, looks: pages.site.from.newLooks() });

pages.site.rulings.read();
if (pages.site.proposer.fingerprint === fingerprint && pages.planned.files.size > 0) {
  send();
  for (const [place, id] of ids.entries()) {
    if (!claim(claims, place)) continue;
    send({ id, prepared: pages.prepare(id) });
    // The parser's native memory is freed only between turns of the event loop.
    await setImmediate();
  }
}

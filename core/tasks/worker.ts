// What a worker thread runs. It opens the site once, and then prepares batches of its pages.
import { setImmediate } from 'node:timers/promises';
import { Queue } from '../base/pace';
import type { Unit } from '../model/unit';
import { Pages } from '../run/pages';
import { preparePage, type PreparedPage } from '../run/prepare';
import { optionsOf } from '../run/site';
import type { BatchRequest, BatchResult } from '../run/worker-pool';
import { loadTask } from './registry';

const queue = new Queue();
let opened: Pages | undefined;

async function prepareBatch({ site: request, fingerprint, ids }: BatchRequest): Promise<BatchResult> {
  opened ??= new Pages(optionsOf(request, await loadTask(request)));
  const { site, planned } = opened;
  if (site.proposer.fingerprint !== fingerprint) throw new Error('The site changed while it was being opened.');
  // The run starts to write once this batch is back, so the target is listed now.
  void planned.files;
  const pages: PreparedPage[] = [];
  for (const id of ids) {
    pages.push(await preparePage(opened, site.units.get(id) as Unit));
    // The parser's native memory is freed only between turns of the event loop.
    await setImmediate();
  }
  return { pages, dependencies: site.from.takeNewDependencies() };
}

export default (request: BatchRequest): Promise<BatchResult> => queue.run(() => prepareBatch(request));

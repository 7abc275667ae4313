// How quick a review of a large site is.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { percentile, type Benchmark, type Figure } from './measure';
import { generateSite } from './site';
import { AppWindow } from './window';

const HEADING = '[aria-label="Page"] h2';
const CHANGES = `${HEADING}, [aria-label="Changes"] [data-state]`;
const ROUNDS = 60;
const SWITCHES = 500;

const ms = (name: string, value: number, limit?: number): Figure => ({ name, value, unit: 'ms', limit });

/** Goes to the next page and decides a change there, by turns accepting and rejecting. */
async function* reviewPages(
  window: AppWindow,
  when: string,
  goesOn: (rounds: number) => boolean | Promise<boolean>,
): AsyncIterable<Figure> {
  const switches: number[] = [];
  const decisions: number[] = [];
  do {
    switches.push(await window.press('Shift+J', HEADING));
    decisions.push(await window.press(switches.length % 2 ? 'a' : 'r', CHANGES));
  } while (await goesOn(switches.length));
  for (const [name, times] of Object.entries({ 'Page switch': switches, Decision: decisions })) {
    yield ms(`${name}${when}, median of ${times.length}`, percentile(times, 50));
    yield ms(`${name}${when}, 95th percentile`, percentile(times, 95), 100);
  }
}

async function* switchPages(window: AppWindow, switches: number): AsyncIterable<Figure> {
  const before = await window.memory();
  for (let count = 0; count < switches; count++) await window.press('Shift+J', HEADING);
  const after = await window.memory();
  for (const part of ['window', 'core'] as const) {
    yield { name: `Memory of the ${part}`, value: before[part], unit: 'MB' };
    const growth = 100 * (after[part] / before[part] - 1);
    yield { name: `Its growth over ${switches} page switches`, value: growth, unit: '%', limit: 10 };
  }
}

export const review: Benchmark = async function* ({ folder, pages }) {
  const site = join(folder, 'site');
  generateSite(site, pages);
  const rounds = Math.min(ROUNDS, pages / 20);
  const window = await AppWindow.launch(folder);
  const isAnalysing = async (): Promise<boolean> => (await window.call('overview')).result.analysing > 0;
  const settle = async (): Promise<void> => {
    while ((await isAnalysing()) || existsSync(join(site, 'mintlify/.galley/journal.json'))) await setTimeout(500);
  };
  try {
    const opened = performance.now();
    yield ms('Open until the list shows', await window.open(site), 1000);
    yield* reviewPages(window, ' during analysis', (done) => done < rounds && isAnalysing());
    await settle();
    yield ms('Open until every page is analysed', performance.now() - opened);
    yield* reviewPages(window, '', (done) => done < rounds);
    yield* switchPages(window, Math.min(SWITCHES, Math.floor(pages / 4)));

    const rule = 'link';
    yield ms('Samples of a rule', (await window.call('ruleSamples', { rule, limit: 20 })).time);
    yield ms('Search', (await window.call('search', { query: 'rotate the token' })).time);
    for (const [method, params] of [
      ['decideRule', { rule, state: 'accepted' }],
      ['decideRule', { rule, state: 'accepted', standing: true }],
      ['acceptSafe', {}],
      ['decideRule', { rule, state: 'rejected' }],
    ] as const) {
      await settle();
      const { result, time } = await window.call(method, params);
      yield ms(`${result.label} on ${result.pages} pages`, time, 1000);
      yield ms('Its undo', (await window.call('undo')).time, 1000);
    }
  } finally {
    await window.close();
  }
};

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { outDir } from '../scripts/paths.js';
import { installRivals, type Tool } from './check-rivals';
import { median, type Benchmark } from './measure';
import { generateSite } from './site';

/** More would take mint minutes. A small site is also the harder case for Galley, as start-up weighs more. */
const MAX_PAGES = 300;
const RUNS = 3;

/** `galley check` beside other link checkers, each as a new process on one migrated site. */
export const check: Benchmark = async function* ({ folder, pages }) {
  const cli = join(outDir, 'cli/galley.js');
  const [from, site] = [join(folder, 'old'), join(folder, 'new')];
  const count = Math.min(pages, MAX_PAGES);
  const env = {
    ...process.env,
    GALLEY_CACHE_DIR: join(folder, 'cache'),
    MINTLIFY_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
  };
  const run = (args: string[], cwd: string): string => {
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
    return stdout + stderr;
  };
  generateSite(from, count);
  run([cli, 'migrate', '--all', '--from', from, '--to', site], folder);

  function medianTime({ name, args, done }: Tool): number {
    const times: number[] = [];
    while (times.length < RUNS) {
      const start = performance.now();
      const output = run(args, site);
      times.push(performance.now() - start);
      if (done.test(output)) continue;
      console.error(`${name} could not run:\n${output.slice(-500)}`);
      return NaN;
    }
    return median(times);
  }

  const own = medianTime({ name: 'galley check', args: [cli, 'check'], done: /Checked \d+ files/ });
  yield { name: `galley check, ${count} pages`, value: own, unit: 'ms' };
  for (const rival of installRivals()) {
    const time = medianTime(rival);
    yield { name: rival.name, value: time, unit: 'ms' };
    const limit = 100 / rival.timesSlower;
    yield { name: 'galley check, as a share of that', value: (100 * own) / time, unit: '%', limit };
  }
};

import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { outDir, root } from '../scripts/paths.js';
import { median, type Benchmark } from './measure';
import { installTools } from './tools';

const RUNS = 3;

/** The flags of each tool for the same job. Both count o200k_base tokens and look for secrets. */
const JOBS = [
  { name: 'every file in full', galley: [], repomix: [] },
  { name: 'signatures', galley: ['--strategy', 'signatures'], repomix: ['--compress'] },
];

/** `galley generate llms` beside repomix, in turn, each as a new process with no cache on a clone of this project. */
export const llms: Benchmark = async function* ({ folder }) {
  const [repository, cache] = [join(folder, 'repository'), join(folder, 'cache')];
  const repomix = installTools('bench-llms', ['repomix@1.19.0'])('repomix/bin/repomix.cjs');
  const env = { ...process.env, GALLEY_CACHE_DIR: cache, REPOMIX_TOKEN_CACHE_PATH: join(cache, 'repomix.json') };
  execFileSync('git', ['clone', '--quiet', root, repository]);

  function time(args: string[]): number {
    rmSync(cache, { recursive: true, force: true });
    execFileSync('git', ['clean', '-fdxq'], { cwd: repository });
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: repository, env, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${args.join(' ')} could not run:\n${stderr.slice(-500)}`);
    return performance.now() - start;
  }

  for (const job of JOBS) {
    const runs = Array.from({ length: RUNS }, () => ({
      own: time([join(outDir, 'cli/galley.js'), 'generate', 'llms', ...job.galley]),
      rival: time([repomix, '--style', 'markdown', ...job.repomix]),
    }));
    const [own, rival] = [median(runs.map((run) => run.own)), median(runs.map((run) => run.rival))];
    yield { name: `galley generate llms, ${job.name}`, value: own, unit: 'ms' };
    yield { name: ['repomix', ...job.repomix].join(' '), value: rival, unit: 'ms' };
    yield { name: 'galley, as a share of that', value: (100 * own) / rival, unit: '%', limit: 100 };
  }
};

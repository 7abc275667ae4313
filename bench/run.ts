// npm run bench -- [NAME…] [--pages N]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from './check';
import { drift } from './drift';
import { llms } from './llms';
import type { Benchmark } from './measure';
import { migrate } from './migrate';
import { review } from './review';
import { scaling } from './scaling';

const BENCHMARKS: Record<string, Benchmark> = { migrate, scaling, review, check, llms, drift };

const { values, positionals } = parseArgs({
  options: { pages: { type: 'string', default: '2000' } },
  allowPositionals: true,
});
const pages = Number(values.pages);
const known = Object.keys(BENCHMARKS);
if (!Number.isInteger(pages) || pages < 1 || positionals.some((name) => !known.includes(name))) {
  console.error(`Usage: npm run bench -- [${known.join(' | ')}] [--pages N]`);
  process.exit(2);
}

for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`${name}: ${pages} pages, ${cpus().length} × ${cpus()[0]?.model}`);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'galley-bench-')));
  try {
    for await (const { name: what, value, unit, limit } of benchmark({ folder, pages })) {
      const isMet = limit === undefined || value <= limit;
      const verdict = limit === undefined ? '' : `${isMet ? 'within' : 'OVER'} ${limit}`;
      const columns = [
        what.padEnd(52),
        value.toFixed(value < 100 ? 1 : 0).padStart(6),
        unit.padEnd(3),
        verdict.padEnd(12),
      ];
      console.log(`  ${columns.join(' ')} load ${loadavg()[0]?.toFixed(1)}`);
      if (!isMet) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

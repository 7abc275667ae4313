// Whole processes are timed, start-up included, one after another.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSlugMap, SLUG_MAP_FILE } from '../core/slug-map';
import { outDir, root } from '../scripts/paths.js';
import { copyPages } from './copied-site';
import { median, type Benchmark, type Figure } from './measure';
import { generateSite } from './site';

const CORPUS = join(root, '../shared/corpus');
const REAL_SITES = ['docusaurus-dyte', 'docusaurus-jest', 'docusaurus-redux-toolkit', 'gitbook-feast'];
const ROUNDS = 3;
const TELL_PEAK_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

interface Run {
  ms: number;
  megabytes: number;
}

function timeNode(args: string[], env: NodeJS.ProcessEnv = {}): Run {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', TELL_PEAK_MEMORY, ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const ms = performance.now() - start;
  // 1 only says that the site has errors.
  if (status !== 0 && (status !== 1 || /^\s+at /m.test(stderr)))
    throw new Error(`${args.join(' ')} failed.\n${stderr}`);
  return { ms, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

/** A site, with a target and a cache that start empty. */
class Trial {
  private readonly folder: string;

  constructor(
    private readonly from: string,
    scratch: string,
  ) {
    this.folder = mkdtempSync(join(scratch, 'trial-'));
  }

  migrate(): Run {
    const args = ['migrate', '--all', '--from', this.from, '--to', join(this.folder, 'target')];
    return timeNode([join(outDir, 'cli/galley.js'), ...args], { GALLEY_CACHE_DIR: join(this.folder, 'cache') });
  }

  /** The source files of the pages that have been migrated. */
  pages(): string[] {
    const { rows } = parseSlugMap(readFileSync(join(this.folder, 'target', SLUG_MAP_FILE), 'utf8'));
    return rows.map(({ docusaurusFile }) => join(this.from, docusaurusFile)).filter((file) => existsSync(file));
  }

  remark(): Run {
    const list = join(this.folder, 'pages.txt');
    writeFileSync(list, this.pages().join('\n'));
    return timeNode([join(root, 'bench/remark-parse.js'), list]);
  }
}

/** The two take turns, so that a slow spell of the machine falls on both. It gives Galley's time and peak memory. */
function* againstRemark(label: string, from: string, scratch: string, rounds: number): Generator<Figure, Run> {
  const results = Array.from({ length: rounds }, () => {
    const trial = new Trial(from, scratch);
    return { cold: trial.migrate(), remark: trial.remark(), pages: trial.pages().length };
  });
  const [ms, remark] = [median(results.map(({ cold }) => cold.ms)), median(results.map((each) => each.remark.ms))];
  const site = `${label}, ${results[0]?.pages} pages`;
  yield { name: `${site}: cold`, value: ms, unit: 'ms' };
  yield { name: `${site}: remark`, value: remark, unit: 'ms' };
  yield { name: `${site}: cold / remark`, value: (100 * ms) / remark, unit: '%', limit: 33.3 };
  return { ms, megabytes: Math.max(...results.map(({ cold }) => cold.megabytes)) };
}

function* oneChangedPage(label: string, from: string, scratch: string): Generator<Figure> {
  const results = Array.from({ length: ROUNDS }, (_, round) => {
    const trial = new Trial(from, scratch);
    const cold = trial.migrate().ms;
    const pages = trial.pages();
    appendFileSync(pages[Math.floor(pages.length / 2) + round] ?? '', '\nOne more sentence.\n');
    return { cold, again: trial.migrate().ms };
  });
  const again = median(results.map((each) => each.again));
  yield { name: `${label}: one changed page`, value: again, unit: 'ms' };
  const share = (100 * again) / median(results.map(({ cold }) => cold));
  yield { name: `${label}: one changed page / cold`, value: share, unit: '%', limit: 20 };
}

export const migrate: Benchmark = async function* ({ folder, pages }) {
  const makers: Record<string, (root: string, pages: number) => void> = { generated: generateSite };
  if (existsSync(CORPUS)) {
    for (const name of REAL_SITES) yield* againstRemark(name, join(CORPUS, name), folder, ROUNDS);
    makers.copied = (root, size) => copyPages(CORPUS, root, size);
  } else console.log(`  ${CORPUS} does not exist, so real pages are left out.`);

  for (const [label, make] of Object.entries(makers)) {
    const [small, large] = [join(folder, `${label}-small`), join(folder, `${label}-large`)];
    make(small, pages);
    const cold = yield* againstRemark(label, small, folder, ROUNDS);
    yield* oneChangedPage(label, small, folder);
    make(large, pages * 10);
    const { ms, megabytes } = yield* againstRemark(label, large, folder, 1);
    yield { name: `${label}: ten times the pages / cold`, value: ms / cold.ms, unit: '×', limit: 12 };
    yield { name: `${label}: ten times the pages, peak memory`, value: megabytes, unit: 'MB', limit: 1500 };
  }
};

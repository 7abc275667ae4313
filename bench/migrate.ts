// Whole processes are timed, start-up included, one after another.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSlugMap, SLUG_MAP_FILE } from '../core/slug-map';
import { outDir, root } from '../scripts/paths.js';
import type { Benchmark, Figure } from './measure';
import { generateSite } from './site';

const CORPUS = join(root, '../shared/corpus');
const REAL_SITES = ['docusaurus-dyte', 'docusaurus-jest', 'docusaurus-redux-toolkit', 'gitbook-feast'];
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

function* againstRemark(label: string, trial: Trial): Generator<Figure, Run> {
  const cold = trial.migrate();
  const remark = trial.remark();
  const site = `${label}, ${trial.pages().length} pages`;
  yield { name: `${site}: cold`, value: cold.ms, unit: 'ms' };
  yield { name: `${site}: remark`, value: remark.ms, unit: 'ms' };
  yield { name: `${site}: cold / remark`, value: (100 * cold.ms) / remark.ms, unit: '%', limit: 33.3 };
  return cold;
}

export const migrate: Benchmark = async function* ({ folder, pages }) {
  const generated = (size: number): Trial => {
    const from = join(folder, `site-${size}`);
    generateSite(from, size);
    return new Trial(from, folder);
  };
  for (const name of REAL_SITES) {
    if (existsSync(join(CORPUS, name))) yield* againstRemark(name, new Trial(join(CORPUS, name), folder));
    else console.log(`  ${name} is not in ${CORPUS}, so it is left out.`);
  }

  const trial = generated(pages);
  const cold = yield* againstRemark('generated', trial);
  appendFileSync(trial.pages()[Math.floor(pages / 2)] ?? '', '\nOne more sentence.\n');
  const again = trial.migrate();
  yield { name: 'one changed page', value: again.ms, unit: 'ms' };
  yield { name: 'one changed page / cold', value: (100 * again.ms) / cold.ms, unit: '%', limit: 20 };

  const large = yield* againstRemark('generated', generated(pages * 10));
  yield { name: 'ten times the pages / cold', value: large.ms / cold.ms, unit: '×', limit: 12 };
  yield { name: 'ten times the pages: peak memory', value: large.megabytes, unit: 'MB', limit: 1500 };
};

import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { outDir } from '../scripts/paths.js';
import { median, type Benchmark } from './measure';
import { writeInto } from './site';

const RUNS = 3;
const FUNCTIONS = 10;
const CHANGED_FILES = 10;

const each = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join('\n');

const source = (file: number, verb: string): string =>
  each(FUNCTIONS, (index) => {
    const name = `${index === 0 ? verb : 'read'}Item${file}x${index}`;
    return file % 2 === 0
      ? `/** Reads. */\nexport function ${name}(id: number): number {\n  return id * ${file} + ${index};\n}\n`
      : `def ${name}(id):\n    """Reads."""\n    return id * ${file} + ${index}\n`;
  });

const page = (file: number): string =>
  each(FUNCTIONS, (index) => {
    const name = `readItem${file}x${index}`;
    return `## Item ${index}\n\nCall \`${name}\` to read the item. It fails if there is none.\n\n\`\`\`\n${name}(1)\n\`\`\`\n`;
  });

/** One commit renames a function in ten files. A tenth of the files are pages. Each run has an empty cache. */
export const drift: Benchmark = async function* ({ folder, pages: files }) {
  const repository = join(folder, 'repository');
  const writeSource = (file: number, verb: string): void =>
    writeInto(repository, `src/part${file % 40}/item${file}.${file % 2 === 0 ? 'ts' : 'py'}`, source(file, verb));
  const settings = ['user.name=Bench', 'user.email=bench@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]): Buffer =>
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: repository });

  const pages = Math.ceil(files / 10);
  const changed = Math.min(CHANGED_FILES, pages);
  for (let file = 0; file < files - pages; file++) writeSource(file, 'read');
  for (let file = 0; file < pages; file++) writeInto(repository, `docs/item${file}.md`, page(file));
  git('init', '-q');
  git('add', '-A');
  git('commit', '-qm', 'Start');
  for (let file = 0; file < changed; file++) writeSource(file, 'load');
  git('commit', '-qam', 'Rename');

  const times = Array.from({ length: RUNS }, (_, run) => {
    const env = { ...process.env, GALLEY_CACHE_DIR: join(folder, `cache${run}`) };
    const args = [join(outDir, 'cli/galley.js'), 'drift', repository, '--json'];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
    const time = performance.now() - start;
    const { alerts = [] } = JSON.parse(stdout || '{}') as { alerts?: unknown[] };
    if (alerts.length !== changed) throw new Error(`Drift found ${alerts.length} of ${changed} renames.\n${stderr}`);
    return time;
  });
  yield { name: `galley drift, one commit in ${files} files`, value: median(times), unit: 'ms', limit: 3000 };
};

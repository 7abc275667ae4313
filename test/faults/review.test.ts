import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { build } from 'vite';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { Folder } from '../../core/files/folder';
import cliConfig from '../../vite.cli.config';
import { openSite, read } from '../review/site';
import { tempFolder } from '../support/folders';
import { git, tempRepository } from '../support/git';
import { isPosix, projectRoot } from '../support/needs';
import { SITES, STEPS } from './steps';

const SEED = Number(process.env.FAULT_SEED ?? 1);
/** For each step. */
const TRIES = Number(process.env.FAULT_TRIES ?? 1);

// It starts many times, and a bundle starts quickly.
const built = tempFolder({ 'package.json': '{ "type": "module" }' });
beforeAll(async () => {
  symlinkSync(join(projectRoot, 'node_modules'), join(built, 'node_modules'), 'junction');
  const ssr = join(import.meta.dirname, 'reviewer.ts');
  await build({ ...cliConfig, configFile: false, logLevel: 'error', build: { ssr, outDir: join(built, 'out') } });
});

async function review(root: string, fault = '', env = {}) {
  // A warm cache would save writes, and so renumber the moments.
  vi.stubEnv('GALLEY_CACHE_DIR', tempFolder());
  const args = [join(built, 'out/reviewer.js'), root];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env, FAULT: fault } });
  const [stdout, stderr, [, signal]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  const marks = stdout.split('\n').filter(Boolean).map(Number);
  return { marks, acknowledged: STEPS.slice(0, marks.length - 1), stderr, signal };
}

const isState = (path: string) => /\.galley\/|slug-map/.test(path);
const filesOf = (root: string) =>
  Object.fromEntries(new Folder(root).walk().map((path) => [path, read(root, path).replace(/\d{4}-[\d-]+T.*Z/g, '')]));
const pagesOf = (files: object) => Object.fromEntries(Object.entries(files).filter(([path]) => !isState(path)));

describe.runIf(isPosix).each(Object.entries(SITES))('a review %s', { timeout: 600_000 }, (_, site) => {
  let marks: number[];
  let finished: Record<string, string>;
  beforeAll(async () => {
    const root = tempRepository(site);
    const result = await review(root);
    expect(result.acknowledged, result.stderr).toEqual(STEPS);
    [marks, finished] = [result.marks, filesOf(root)];
  });

  function momentsIn(name: string) {
    const at = STEPS.findIndex((step) => step.name === name);
    const moment = fc.noBias(fc.integer({ min: marks[at] + 1, max: marks[at + 1] }));
    return new Set(fc.sample(moment, { seed: SEED + at, numRuns: TRIES }));
  }

  async function expectRecovery(root: string, acknowledged: typeof STEPS, fault: string) {
    for (const [path, content] of Object.entries(pagesOf(filesOf(root)))) {
      if (!path.endsWith('.tmp'))
        expect([site[path], finished[path] ?? finished[`${path}x`]], `${path} after ${fault}`).toContain(content);
    }
    const { api, call } = await openSite(root);
    for (const step of acknowledged) expect(await step.holds(call), `${step.name} after ${fault}`).toBe(true);
    for (const step of STEPS.slice(acknowledged.length)) {
      if (step.name === 'write' || !(await step.holds(call))) await step.run(call);
    }
    await api.close();
    expect(pagesOf(filesOf(root)), fault).toEqual(pagesOf(finished));
    expect(filesOf(root), fault).toEqual(finished);
    expect(git(root, 'status', '--porcelain', '--ignored'), fault).toBe('');
    expect(git(root, 'log', '--format=%s'), fault).toBe('Move the docs\nFirst\n');
    expect(readdirSync(join(root, '.git')).filter((name) => name.endsWith('.lock'))).toEqual([]);
  }

  test.each(['type', 'decide in bulk', 'write', 'commit'])('outlasts a kill during "%s"', async (name) => {
    for (const moment of momentsIn(name)) {
      const root = tempRepository(site);
      const { signal, acknowledged } = await review(root, `kill ${moment}`);
      expect(signal).toBe('SIGKILL');
      await expectRecovery(root, acknowledged, `kill ${moment}`);
    }
  });

  test('outlasts a kill while it holds the locks of a git that is not installed', async () => {
    const withoutGit = { PATH: tempFolder() };
    const root = tempRepository(site);
    const { acknowledged } = await review(root, 'kill main.lock', withoutGit);
    expect(readdirSync(join(root, '.git'))).toContain('HEAD.lock');
    await expectRecovery(root, acknowledged, 'a kill without git');
  });

  test.each(['decide in bulk', 'write'])('outlasts a disk that fills during "%s"', async (name) => {
    for (const moment of momentsIn(name)) {
      const root = tempRepository(site);
      const { stderr, acknowledged } = await review(root, `full ${moment}`);
      expect(stderr).toMatch(/the disk is full/);
      await expectRecovery(root, acknowledged, `full ${moment}`);
    }
  });
});

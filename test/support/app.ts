// Starts the built app for a test: the real Electron window, or the web UI in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type Page } from 'playwright-core';
import { afterEach, beforeEach, expect } from 'vitest';
import { findElectron, hasDisplay, sandboxArguments } from '../../cli/web/desktop';
import { WINDOW_SHOWN } from '../../core/api/host';
import { outDir } from '../../scripts/paths.js';
import { tempFolder } from './folders';
import { isolatedGitEnv } from './git';
import { lacks, projectRoot } from './needs';

export const mainScript = join(outDir, 'main/index.js');
const WORKER_FALLBACK = /Could not create web worker|MonacoEnvironment/;
const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

const chromiumPath = [
  process.env.GALLEY_CHROMIUM,
  ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => CHROMIUM_NAMES.map((name) => join(folder, name))),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
].find((path) => path && existsSync(path));

let electron: ReturnType<typeof findElectron> | undefined;
const electronPath = () => (electron ??= findElectron());

export const lacksBuild = () => lacks('build (npm run build)', existsSync(mainScript));
export const lacksBrowser = () => lacksBuild() || lacks('Chromium (on the PATH or in GALLEY_CHROMIUM)', chromiumPath);
export const lacksDesktop = () =>
  lacksBuild() ||
  lacks('display (and no xvfb-run)', hasDisplay()) ||
  lacks('Electron (it could not be downloaded)', typeof electronPath() === 'string');

let env: Record<string, string>;
let pages: Page[];
let stops: (() => unknown)[];
/** Console errors so far. A test that causes one on purpose takes it out. */
export const problems: string[] = [];

beforeEach(() => {
  env = { ...process.env, ...isolatedGitEnv, GALLEY_CONFIG_DIR: tempFolder(), GALLEY_CACHE_DIR: tempFolder() };
  pages = [];
  stops = [];
});

afterEach(async ({ task }) => {
  const page = pages.findLast((candidate) => !candidate.isClosed());
  if (page && task.result?.state === 'fail') {
    const path = join(projectRoot, 'test-results', `${task.name.replace(/\W+/g, '-')}.png`);
    stops.push(() => page.screenshot({ path }));
  }
  // One that fails must not leave the other processes running under the next test.
  const failures: unknown[] = [];
  for (const stop of stops.reverse()) {
    try {
      await stop();
    } catch (error) {
      failures.push(error);
    }
  }
  expect([...problems.splice(0), ...failures]).toEqual([]);
});

/** Chromium reports a Content Security Policy violation as a console error. */
async function watch(page: Page) {
  const onMessage = (message) => {
    if (message.type() === 'error' || WORKER_FALLBACK.test(message.text())) problems.push(message.text());
  };
  const onError = (error) => problems.push(error.stack ?? error.message);
  page.on('console', onMessage).on('pageerror', onError);
  (await page.consoleMessages()).forEach(onMessage);
  (await page.pageErrors()).forEach(onError);
  page.setDefaultTimeout(30_000);
  pages.push(page);
  return page;
}

const electronArguments = (args: string[]) => [...sandboxArguments(), mainScript, ...args];

/** Launches within one test share their settings, so a second launch is a restart. */
export async function launchDesktop(...args: string[]) {
  // With no executablePath, Playwright holds the app back until it has attached. Attaching mid-load can hang.
  const app = await _electron.launch({ args: electronArguments(args), env, chromiumSandbox: true });
  stops.push(() => app.close());
  const ended = once(app.process(), 'exit');
  const page = await watch(await app.firstWindow());
  // Electron answers `beforeunload` itself, and Playwright would fail trying to.
  page.on('dialog', () => {});
  const corePid = () => app.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Galley core')?.pid);

  /** As a power cut would: neither core nor main gets to tidy up. */
  async function kill() {
    for (const pid of [await corePid(), await app.evaluate(() => process.pid)]) process.kill(pid, 'SIGKILL');
    await ended;
  }

  /** Resolves once the page has been asked to unload, whether or not it agreed. */
  const closeWindow = () =>
    app.evaluate(
      ({ BrowserWindow }) =>
        new Promise<void>((resolve) => {
          const [window] = BrowserWindow.getAllWindows();
          window.webContents.once('will-prevent-unload', () => resolve());
          window.once('closed', () => resolve()).close();
        }),
    );
  return { app, page, corePid, kill, closeWindow, ended };
}

/** Starts the app while it is already running, and gives the exit code. */
export async function launchAgain(...args: string[]) {
  const child = spawn(electronPath() as string, electronArguments(args), { env, stdio: 'ignore' });
  const exited = once(child, 'exit');
  stops.push(() => (child.kill(), exited));
  return (await exited)[0];
}

/** The packaged app refuses Node's inspector, which `launchDesktop` needs, so this drives only its page. */
export async function launchPackaged(executable: string, args: string[], extraEnv: Record<string, string> = {}) {
  const child = spawn(executable, [...sandboxArguments(), '--remote-debugging-port=0', ...args], {
    env: { ...env, ...extraEnv },
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  const exited = once(child, 'exit');
  stops.push(() => (child.kill(), exited));
  await expect.poll(() => log, { timeout: 60_000 }).toContain(WINDOW_SHOWN);
  const browser = await chromium.connectOverCDP(/DevTools listening on (\S+)/.exec(log)[1]);
  stops.push(() => browser.close());
  const page = await watch(browser.contexts()[0].pages()[0]);
  page.on('dialog', () => {});
  return { page, log: () => log };
}

/** Runs `galley review`, from the build unless `galley` gives another command line. */
export function runReview(
  args: string[],
  extraEnv: Record<string, string | undefined> = {},
  [program, ...start] = [process.execPath, join(outDir, 'cli/galley.js')],
) {
  const child = spawn(program, [...start, 'review', ...args], { env: { ...env, ...extraEnv } });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'close').then(([code]) => code);
  const firstLine = once(createInterface(child.stdout), 'line').then(([line]) => line as string);
  const stop = () => (child.kill(), exited);
  stops.push(stop);
  const failed = async (): Promise<never> => {
    throw new Error(`galley review ended with ${await exited} and no address: ${stderr}`);
  };
  return { address: () => Promise.race([firstLine, failed()]), stderr: () => stderr, exited, stop };
}

export async function launchWeb(...args: string[]) {
  const server = runReview([...args, '--web']);
  const browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] });
  stops.push(() => browser.close());
  const page = await watch(await browser.newPage({ viewport: { width: 1440, height: 900 } }));
  // A route's handler that is still at work when the browser closes fails outside any test.
  stops.push(() => page.isClosed() || page.unrouteAll({ behavior: 'wait' }));
  await page.goto(await server.address());
  return { page, server };
}

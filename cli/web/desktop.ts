// Starts the Electron app, or says why the web UI must stand in for it.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { WINDOW_SHOWN, type StartFolder } from '../../core/api/host';
import { UserError } from '../../core/model/errors';

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;
const KEPT_LOG_LENGTH = 2000;

export interface Unavailable {
  reason: string;
}

export function hasDisplay(): boolean {
  return ['darwin', 'win32'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Chromium refuses to start its sandbox as root. */
export function sandboxArguments(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

export function findElectron(): string | Unavailable {
  let entry: string;
  try {
    entry = createRequire(import.meta.url).resolve('electron');
  } catch {
    return { reason: 'Electron is not installed' };
  }
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (!override && !existsSync(join(dirname(entry), 'path.txt'))) console.error('Downloading Electron…');
  // The package downloads its binary when first loaded. In a child process, a failure prints no stack trace.
  const { stdout, status } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const executable = status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
  if (executable && existsSync(executable)) return executable;
  return { reason: override ? `There is no Electron in ${override}` : 'Electron could not be downloaded' };
}

/** Resolves when the app has quit, or with the reason why it never showed a window. */
export async function runDesktop(mainScript: string, folder?: StartFolder): Promise<Unavailable | undefined> {
  if (!hasDisplay()) return { reason: 'There is no display' };
  const electron = findElectron();
  if (typeof electron !== 'string') return electron;

  const args = [...sandboxArguments(), mainScript];
  if (folder) args.push(folder.from);
  if (folder?.to) args.push(`--to=${folder.to}`);
  if (folder?.task) args.push(`--task=${folder.task}`);
  // Terminals inside Electron-based editors can set this, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(electron, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });

  let shown = false;
  let stopped = false;
  let log = '';
  child.stdout.on('data', (chunk) => {
    if (shown || !String(chunk).includes(WINDOW_SHOWN)) return;
    shown = true;
    console.error(WINDOW_SHOWN);
  });
  child.stderr.on('data', (chunk) => (log = (log + String(chunk)).slice(-KEPT_LOG_LENGTH)));
  const stop = (): void => {
    stopped = true;
    child.kill();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const code = await new Promise((resolve) => {
    child.on('close', resolve).on('error', (error) => {
      log = error.message;
      resolve(null);
    });
  });
  process.off('SIGINT', stop).off('SIGTERM', stop);

  if (code === 0 || stopped) return undefined;
  if (!shown) return { reason: `Electron could not show a window (${log.trim().split('\n').at(-1) || 'it crashed'})` };
  throw new UserError(`The app stopped unexpectedly. Your decisions are saved.\n${log}`);
}

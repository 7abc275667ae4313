import { spawn, spawnSync } from 'node:child_process';
import { attempt } from '../model/errors';

export const MAX_OUTPUT_BYTES = 1024 * 1024;
/** A process that has left the group can hold the pipes open for ever. */
const DRAIN_MS = 500;
const IS_WINDOWS = process.platform === 'win32';

export interface Limits {
  seconds: number;
  signal?: AbortSignal;
}

export interface Outcome {
  /** Absent when the process ended by itself. */
  stopped?: 'time' | 'output' | 'cancelled';
  /** The exit code, or the name of the signal that ended it. */
  exit: number | string;
  stdout: string;
  stderr: string;
}

/** Whatever the process has started ends with it. Rejects if it cannot be started. */
export function runLimited(
  [command = '', ...args]: string[],
  place: { cwd: string; env: NodeJS.ProcessEnv },
  { seconds, signal }: Limits,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...place, stdio: ['ignore', 'pipe', 'pipe'], detached: !IS_WINDOWS });
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let bytes = 0;
    let stopped: Outcome['stopped'];
    const stop = (why: Outcome['stopped']): void => {
      if (stopped) return;
      stopped = why;
      killTree(child.pid);
    };
    const cancel = (): void => stop('cancelled');
    let timer = setTimeout(() => stop('time'), seconds * 1000);
    signal?.addEventListener('abort', cancel);

    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes > MAX_OUTPUT_BYTES) stop('output');
        else chunks[name].push(chunk);
      });
    }
    child.on('error', reject);
    child.on('exit', () => {
      clearTimeout(timer);
      if (!IS_WINDOWS) killTree(child.pid);
      timer = setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), DRAIN_MS);
    });
    child.on('close', (code, killedBy) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      const [stdout = '', stderr = ''] = [chunks.stdout, chunks.stderr].map((all) => Buffer.concat(all).toString());
      resolve({ stopped, exit: code ?? String(killedBy), stdout, stderr });
    });
  });
}

function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  // It fails where the group is already empty.
  if (!IS_WINDOWS) attempt(() => process.kill(-pid, 'SIGKILL'));
  else attempt(() => spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']));
}

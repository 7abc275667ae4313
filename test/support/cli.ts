import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { projectRoot } from './needs';

/** `npm test` builds it. */
export const builtCli = resolve(projectRoot, process.env.GALLEY_OUT ?? 'out', 'cli/galley.js');

/** Runs the built command line, as a user would. */
export function runGalley(args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv; galley?: string } = {}) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
    const settings = { cwd: options.cwd, env: { ...process.env, ...options.env }, maxBuffer: 256 * 1024 * 1024 };
    execFile(process.execPath, [options.galley ?? builtCli, ...args], settings, (error, stdout, stderr) =>
      done({ status: error ? Number(error.code ?? 2) : 0, stdout, stderr }),
    );
  });
}

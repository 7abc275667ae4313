import { relativePath } from '../core/base/paths';
import { sortFindings, type Finding } from '../core/model/finding';
import type { RunStats } from '../core/model/views';

const PROGRESS_EVERY_MS = 100;

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** An absolute path, as the user would type it. */
export const fromHere = (path: string): string => relativePath('.', path) || '.';

export const statsLine = ({ reused, read, byWorkers }: RunStats): string =>
  `${count(reused, 'file')} reused from the cache, ${read} read, ${byWorkers} of those prepared by a worker.`;

export function reportMerge(files: string[]): void {
  const paths = files.map(fromHere).join(', ');
  const advice = 'To finish the merge, `git add` the target folder and commit.';
  console.error(printable(`Resolved the git conflicts in ${paths}, keeping the work of both sides. ${advice}`));
}

/** A page's text must not be able to send commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]/gu, '\uFFFD');
}

export function print(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Errors and warnings, one a line. Notes are only counted. */
export function findingLines(findings: readonly Finding[]): string[] {
  return sortFindings(findings)
    .filter(({ severity }) => severity !== 'info')
    .map(({ file, line, column, severity, message, rule, usedBy }) => {
      const users = usedBy ? ` Shown on ${count(usedBy.length, 'page')}.` : '';
      return `${file}:${line}:${column}: ${severity}: ${message}${users} [${rule}]`;
    });
}

export function setExitCode(findings: readonly Finding[]): void {
  process.exitCode = findings.some(({ severity }) => severity === 'error') ? 1 : 0;
}

/** One line on stderr that rewrites itself, and goes when the work is done. A log gets only its first state. */
export function progressLine(label: string): (done: number, total: number) => void {
  let last = -Infinity;
  return (done, total) => {
    if (!process.stderr.isTTY) {
      if (last === -Infinity) process.stderr.write(`${label} ${count(total, 'file')}\n`);
      last = 0;
    } else if (done >= total) process.stderr.write('\r\x1b[K');
    else if (performance.now() - last > PROGRESS_EVERY_MS) {
      last = performance.now();
      process.stderr.write(`\r\x1b[K${label} ${done} of ${total}`);
    }
  };
}

// A killed process cannot tidy up. What it may leave is named after it, so that a later one can tell that it is dead.
import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, rmSync, type Dirent } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
const RUN = randomBytes(4).toString('hex');
const TAG = /([\da-f]{6})-(\d+)-[\da-f]+/;
const TEMPORARY = new RegExp(`^\\.galley-${TAG.source}\\.tmp$`);
let made = 0;

/** Unique, and names this process. */
export const ownTag = (): string => `${MACHINE}-${process.pid}-${RUN}${(made++).toString(16)}`;

export const temporaryName = (): string => `.galley-${ownTag()}.tmp`;

/** Whether the process whose tag is in a name has ended. One on another machine may not have. */
export function isAbandoned(name: string): boolean {
  const [, machine, pid] = TAG.exec(name) ?? [];
  if (machine !== MACHINE) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes the temporary files of killed processes. It follows no link, and leaves what it cannot remove. */
export function sweepTemporaries(folder: string, { deep = false } = {}): void {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
    for (const { name } of entries) if (TEMPORARY.test(name) && isAbandoned(name)) rmSync(join(folder, name));
  } catch {
    return;
  }
  for (const entry of deep ? entries : []) {
    if (entry.isDirectory() && !['.git', 'node_modules'].includes(entry.name))
      sweepTemporaries(join(folder, entry.name), { deep });
  }
}

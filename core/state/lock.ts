import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';
import { cacheFolder } from '../base/user-folders';
import { isAbandoned, ownTag, sweepTemporaries } from '../files/leftovers';
import { contentHash } from '../files/text';
import { causeOf } from '../files/write';
import { messageOf, UserError } from '../model/errors';

/** A lock whose owner cannot be shown to be dead is taken over after this long without a sign of life. */
const STALE_MS = 8000;
const A_MINUTE_OF_TRIES = { retries: 600, minTimeout: 10, maxTimeout: 100, randomize: true };

/**
 * Whoever holds or wants a lock first leaves a claim beside it. If all other claims are of dead processes, so is the
 * lock, and nobody need wait for it. Of two that look at once, at least one sees the other.
 */
function clearAfterKill(folder: string, locks: string, name: string, claim: string): void {
  const others = readdirSync(locks).filter((other) => other.startsWith(`${name}.`) && other !== claim);
  const dead = others.filter(isAbandoned);
  if (dead.length === 0) return;
  sweepTemporaries(folder, { deep: true });
  const removed = dead.length === others.length ? [name, ...dead] : dead;
  for (const entry of removed) rmSync(join(locks, entry), { recursive: true, force: true });
}

async function acquire(folder: string): Promise<() => Promise<void>> {
  const locks = join(cacheFolder(), 'locks');
  const name = contentHash(folder);
  const claim = `${name}.${ownTag()}`;
  const withdraw = (): Promise<void> => rm(join(locks, claim)).catch(() => undefined);
  try {
    mkdirSync(locks, { recursive: true });
    writeFileSync(join(locks, claim), '');
    clearAfterKill(folder, locks, name, claim);
    const release = await lockfile.lock(folder, {
      lockfilePath: join(locks, name),
      realpath: false,
      stale: STALE_MS,
      retries: A_MINUTE_OF_TRIES,
      // The default ends the process. Every write is atomic, so finishing does less harm.
      onCompromised: () => undefined,
    });
    return () => release().finally(withdraw);
  } catch (error) {
    await withdraw();
    if ((error as NodeJS.ErrnoException).code === 'ELOCKED') {
      throw new UserError(`Another Galley is writing to ${folder}. Try again when it has finished.`);
    }
    throw new UserError(
      `No lock can be kept in ${locks} (GALLEY_CACHE_DIR moves it): ${causeOf(error) ?? messageOf(error)}.`,
    );
  }
}

/** Runs `work` while no other window or command writes to this folder. The lock is kept outside it. */
export async function withLock<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
  const release = await acquire(folder);
  try {
    return await work();
  } finally {
    await release().catch(() => undefined);
  }
}

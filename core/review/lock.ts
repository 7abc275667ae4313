import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';
import { contentHash } from '../files/text';
import { messageOf, UserError } from '../model/errors';
import { cacheFolder } from './user-folders';

/** A killed process leaves its lock behind. It is taken over after this long without a sign of life. */
const STALE_MS = 8000;
const A_MINUTE_OF_TRIES = { retries: 600, minTimeout: 10, maxTimeout: 100, randomize: true };

async function acquire(folder: string): Promise<() => Promise<void>> {
  const locks = join(cacheFolder(), 'locks');
  try {
    mkdirSync(locks, { recursive: true });
    return await lockfile.lock(folder, {
      lockfilePath: join(locks, contentHash(folder)),
      realpath: false,
      stale: STALE_MS,
      retries: A_MINUTE_OF_TRIES,
      // The default ends the process. Every write is atomic, so finishing does less harm.
      onCompromised: () => undefined,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ELOCKED') {
      throw new UserError(`Another Galley is writing to ${folder}. Try again when it has finished.`);
    }
    throw new UserError(
      `No lock can be kept in ${locks} (${messageOf(error)}). Set GALLEY_CACHE_DIR to a writable folder.`,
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

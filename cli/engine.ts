import { setFlagsFromString } from 'node:v8';

/**
 * A run spreads its time over a thousand functions. Node 20 optimises every one of them in every thread, which takes a
 * quarter of the CPU and ends too late to pay for itself. Later versions have a cheap middle tier, and other flags.
 * Call it once the modules are loaded, since Node's own load more slowly afterwards.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--interrupt-budget=600000');
  // Otherwise garbage may grow to three times what is in use.
  setFlagsFromString('--heap-growing-percent=60');
}

import { Worker } from 'node:worker_threads';

// Only another thread can end a loop in native code, and only by ending the process.
const WATCH = `
  const { parentPort } = require('node:worker_threads');
  let timer;
  parentPort.on('message', (input) => {
    clearTimeout(timer);
    if (input === undefined) return;
    timer = setTimeout(() => {
      require('node:fs').writeSync(2, 'This input hangs: ' + input + '\\n');
      process.kill(process.pid, 'SIGKILL');
    }, 60_000);
  });
`;
const watchdog = new Worker(WATCH, { eval: true, execArgv: [] });
watchdog.unref();

/** Turns a hang into a failure that shows its input. A test's own timeout cannot stop a loop. */
export function unlessHung(input: unknown, work: () => unknown) {
  watchdog.postMessage(JSON.stringify(input));
  try {
    work();
  } finally {
    watchdog.postMessage(undefined);
  }
}

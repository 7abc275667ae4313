// A process that reviews the folder in its argument. It prints a line as each step is acknowledged.
import { writeSync } from 'node:fs';
import type { Call } from '../../core/api/contract';
import { createApi } from '../../core/api/server';
import { momentsSoFar } from './inject.js';
import { STEPS } from './steps';

const api = createApi({ emit: () => undefined });
const call = api.call as Call;
await call('open', { from: process.argv[2] });
writeSync(1, `${momentsSoFar()}\n`);
for (const step of STEPS) {
  await step.run(call);
  writeSync(1, `${momentsSoFar()}\n`);
}
await api.close();

// Preloaded into a real process. It numbers every change to the disk and every start of git, and brings on a fault at
// the one that FAULT names: `kill 12` ends the process there, and `full 12` fills the disk from there on.
// `kill main.lock` waits for a file of that name.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import process from 'node:process';

const [fault, at] = (process.env.FAULT ?? '').split(' ');
const { writeFileSync } = fs;
let moments = 0;

function intercept(module, name, takesSpace, before) {
  const real = module[name];
  module[name] = (...args) => {
    const isDue = ++moments >= Number(at) || (Number.isNaN(Number(at)) && String(args[0]).endsWith(`/${at}`));
    if (isDue && (fault === 'kill' || takesSpace)) {
      before?.(...args);
      if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
    }
    return real(...args);
  };
}

intercept(fs, 'writeFileSync', true, (file, data) => writeFileSync(file, data.slice(0, data.length / 2)));
intercept(fs, 'renameSync');
intercept(fs, 'unlinkSync');
intercept(childProcess, 'spawn');
syncBuiltinESMExports();
export const momentsSoFar = () => moments;

// `npm test [-- VITEST_ARGUMENTS]`, and `npm run test:quick`, which needs no build and no display.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './paths.js';
import { installAndBuild, installIfNeeded } from './prepare.js';

const projects = process.argv.filter((argument) => argument.startsWith('--project'));
const isQuick = projects.join() === '--project=quick';
if (isQuick) installIfNeeded();
else installAndBuild();

const vitest = [process.execPath, join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)];
const useXvfb =
  !isQuick && process.platform === 'linux' && !process.env.DISPLAY && spawnSync('xvfb-run', ['--help']).status === 0;
const [command, ...args] = useXvfb ? ['xvfb-run', '-a', '-s', '-screen 0 1600x1000x24', ...vitest] : vitest;
process.exit(spawnSync(command, args, { cwd: root, stdio: 'inherit' }).status ?? 1);

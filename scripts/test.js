// `npm test [-- VITEST_ARGUMENTS]`
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './paths.js';
import { installAndBuild } from './prepare.js';

installAndBuild();

const vitest = [process.execPath, join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)];
const useXvfb = process.platform === 'linux' && !process.env.DISPLAY && spawnSync('xvfb-run', ['--help']).status === 0;
const [command, ...args] = useXvfb ? ['xvfb-run', '-a', '-s', '-screen 0 1600x1000x24', ...vitest] : vitest;
process.exit(spawnSync(command, args, { cwd: root, stdio: 'inherit' }).status ?? 1);

// `npm run package [-- ELECTRON_BUILDER_ARGUMENTS]` makes this system's installers in release/.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// The app always holds out/.
delete process.env.GALLEY_OUT;
const { root } = await import('./paths.js');
const { installAndBuild } = await import('./prepare.js');

function ownElectron(dist) {
  const version = readFileSync(join(dist, 'version'), 'utf8').trim();
  return [`--config.electronDist=${dist}`, `--config.electronVersion=${version}`];
}

installAndBuild();

const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const builder = join(root, 'node_modules/electron-builder/cli.js');
const args = [builder, '--publish=never', ...(dist ? ownElectron(dist) : []), ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1);

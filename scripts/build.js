// Usage: node scripts/build.js [cli] [app]. With no argument it builds both.
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outDir, root } from './paths.js';

async function buildCli() {
  const { build } = await import('vite');
  await build({ configFile: join(root, 'vite.cli.config.ts'), logLevel: 'warn' });
  const bin = join(outDir, 'cli/galley.js');
  const code = readFileSync(bin, 'utf8');
  if (!code.startsWith('#!')) writeFileSync(bin, `#!/usr/bin/env node\n${code}`);
  chmodSync(bin, 0o755);
}

async function buildApp() {
  const { build } = await import('electron-vite');
  await build({ configFile: join(root, 'electron.vite.config.ts'), logLevel: 'warn' });
  rmSync(join(outDir, 'resources'), { recursive: true, force: true });
  cpSync(join(root, 'resources'), join(outDir, 'resources'), { recursive: true });
}

const parts = { cli: buildCli, app: buildApp };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);

process.chdir(root);
// Vitest sets this to "test", which would bundle React's development build.
process.env.NODE_ENV = 'production';
for (const name of wanted) {
  if (!Object.hasOwn(parts, name)) throw new Error(`Cannot build "${name}". The parts are cli and app.`);
  await parts[name]();
}

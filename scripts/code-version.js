// The build gives core one version, for the command and the app alike, so that they can share their caches.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

const sources = readdirSync(join(root, 'core'), { recursive: true }).filter((path) => path.endsWith('.ts'));
const files = ['package-lock.json', ...sources.sort().map((path) => join('core', path))];
const version = hash('sha256', files.map((path) => hash('sha256', readFileSync(join(root, path)))).join());

export const codeVersion = { BUILT_CODE_VERSION: JSON.stringify(version) };

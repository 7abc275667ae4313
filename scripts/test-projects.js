// Sorts the test files into Vitest's projects by what they use. A file that no rule claims is a quick one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { root } from './paths.js';

/** Whole real sites, and what installs packages. */
const RELEASE_FOLDERS = /^test\/(corpus|install)\//;
const NEEDS_REGISTRY = /\binstallDocusaurus\(/;

/** The build, a browser, a window or `../shared`. */
const NEEDS_MORE_THAN_NODE = /\b(runGalley|lacks(Build|Browser|Desktop|Corpus|Judge))\(|\bbuiltCli\b/;

/** These would take the quick run past two minutes on two cores. */
const SLOW = [
  'faults/',
  'fuzz/',
  'released/',
  'team/',
  'code/agreement',
  'drift/difference',
  'drift/languages',
  'forge/publish',
  'generate/llms',
  'git/commit',
  'git/features',
  'git/whole-path',
  'llm/generate',
  'mdx/mintlify',
  'review/bulk',
  'review/commit',
  'review/fixes',
  'review/generating',
  'review/running-again',
  'rules/commonmark',
  'rules/decisions',
  'run/cache',
  'sources/confluence',
];

const HELPER_IMPORT = /from '(\.{1,2}\/[^']+)'/g;
/** It defines the guards, and importing it uses none of them. */
const GUARDS = join(root, 'test/support/needs.ts');

/** The code of a test file, and of the helpers in `test/` that it imports. */
function codeOf(path, seen = new Set([GUARDS])) {
  if (seen.has(path) || !path.startsWith(join(root, 'test', sep)) || !existsSync(path)) return '';
  seen.add(path);
  const code = readFileSync(path, 'utf8');
  const helpers = [...code.matchAll(HELPER_IMPORT)].map(([, name]) => codeOf(join(dirname(path), `${name}.ts`), seen));
  return code + helpers.join('');
}

export function projectOf(file) {
  const code = codeOf(join(root, file));
  if (RELEASE_FOLDERS.test(file) || NEEDS_REGISTRY.test(code)) return 'release';
  const isSlow = SLOW.some((start) => file.startsWith(`test/${start}`));
  return isSlow || NEEDS_MORE_THAN_NODE.test(code) ? 'integration' : 'quick';
}

export function filesOf(project) {
  return readdirSync(join(root, 'test'), { recursive: true })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `test/${path.split(sep).join('/')}`)
    .filter((file) => projectOf(file) === project);
}

// The ESLint rule that keeps imports flowing one way. What is not listed here may not be imported, types included.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './paths.js';
import { placesInRenderer } from './renderer-layers.js';

/** The folders of core, lowest first. One may import only those of the rows above its own, so no cycle can form. */
const CORE_LAYERS = [
  ['model', 'base'],
  ['files'],
  ['git', 'markdown', 'settings'],
  ['script', 'code', 'state', 'slug-map', 'feedback'],
  ['rules'],
  ['html'],
  ['mdx'],
  ['qa', 'proof'],
  ['preview', 'snippets', 'review'],
  ['platforms'],
  ['migrate', 'drift', 'run'],
  ['generate', 'report'],
  ['llm'],
  ['forge', 'workspace'],
  ['tasks'],
  ['api'],
];

/** Pages that have been moved to Mintlify often keep Docusaurus syntax, which its source mends. */
const PLATFORM_MAY_IMPORT = { mintlify: ['docusaurus'] };

/** What the folders of platforms and of tasks may import from beside them. */
const SHARED_FILES = { platforms: ['types'], tasks: [] };

/** What a platform tells the proof shares no code with its rules. */
const PROOF_MAY_IMPORT = ['core/model', 'core/base', 'core/proof'];

const CONTRACT = ['core/model', 'core/api/contract', 'core/api/host'];

/** What each top-level folder may import besides itself. Core runs in the utility process, never in main or the window. */
const HOST_MAY_IMPORT = {
  cli: ['core'],
  'electron/core-process.ts': ['core'],
  // Both hosts serve the UI under one policy.
  electron: [...CONTRACT, 'cli/web/assets'],
  renderer: [...CONTRACT, 'core/api/feedback-text', 'resources'],
};

/** The only places that may import a package. */
const PACKAGE_HOMES = {
  satteri: 'core/markdown',
  'isomorphic-git': 'core/git',
  tinypool: 'core/run',
  electron: 'electron',
  react: 'renderer',
  'react-dom': 'renderer',
  zustand: 'renderer',
  'monaco-editor': 'renderer',
  '@monaco-editor/react': 'renderer',
};

const isIn = (path, place) => path === place || path.startsWith(`${place}/`);
const fromRoot = (path) => relative(root, path).split(sep).join('/');

function placesForCore([, folder, platform, inPlatform]) {
  const row = CORE_LAYERS.findIndex((folders) => folders.includes(folder));
  const lower = CORE_LAYERS.slice(0, Math.max(row, 0)).flat();
  const isInPlatform = ['platforms', 'tasks'].includes(folder) && inPlatform !== undefined;
  const own = isInPlatform
    ? [platform, ...SHARED_FILES[folder], ...(PLATFORM_MAY_IMPORT[platform] ?? [])].map((name) => `${folder}/${name}`)
    : [folder];
  return [...lower, ...own].map((place) => `core/${place}`);
}

/** The files and folders that a source file may import. */
function placesFor(file) {
  const parts = file.split('/');
  if (isIn(file, 'core/platforms') && parts.at(-1) === 'proof.ts') return PROOF_MAY_IMPORT;
  if (parts[0] === 'core') return placesForCore(parts);
  if (parts[0] === 'renderer') return [...placesInRenderer(parts), ...HOST_MAY_IMPORT.renderer];
  return [parts[0], ...(HOST_MAY_IMPORT[file] ?? HOST_MAY_IMPORT[parts[0]])];
}

/** A platform that is both has a `source` and a `target` folder. Any other platform's may stand in for either. */
function joinsSides(file, target) {
  const sides = [file, target].map((path) => /^core\/platforms\/[^/]+\/(source|target)(\/|$)/.exec(path)?.[1]);
  return sides.includes('source') && sides.includes('target');
}

/** Why the import is refused, if it is. */
function breachOf(file, specifier) {
  if (specifier.startsWith('.')) {
    const target = fromRoot(resolve(root, dirname(file), specifier));
    if (joinsSides(file, target)) return 'a source and a target never import each other';
    const isAllowed = target === 'package.json' || placesFor(file).some((place) => isIn(target, place));
    return isAllowed ? undefined : 'scripts/layers.js does not list it for this folder';
  }
  if (isBuiltin(specifier))
    return isIn(file, 'core/model') || isIn(file, 'renderer') ? 'this code also runs without Node' : undefined;
  const home = Object.entries(PACKAGE_HOMES).find(([name]) => isIn(specifier, name))?.[1];
  return home && !isIn(file, home) ? `only ${home} imports that package` : undefined;
}

export const layersRule = {
  meta: { type: 'problem', schema: [], messages: { breach: "'{{specifier}}' cannot be imported here: {{why}}." } },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const why = breachOf(fromRoot(context.filename), source.value);
      if (why) context.report({ node: source, messageId: 'breach', data: { specifier: source.value, why } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};

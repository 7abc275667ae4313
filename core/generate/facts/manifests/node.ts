import { posix } from 'node:path';
import { recordOf } from '../../../base/lists';
import type { EntryPoint, ManifestReader, Project } from '../types';
import { inRole, knownAmong, namedCommands, textOf, textsOf, when, withVersion, word, type Table } from './values';

const KNOWN = {
  react: 'React',
  vue: 'Vue',
  svelte: 'Svelte',
  '@angular/core': 'Angular',
  next: 'Next.js',
  nuxt: 'Nuxt',
  astro: 'Astro',
  '@docusaurus/core': 'Docusaurus',
  electron: 'Electron',
  express: 'Express',
  fastify: 'Fastify',
  koa: 'Koa',
  hono: 'Hono',
  '@nestjs/core': 'NestJS',
  prisma: 'Prisma',
  tailwindcss: 'Tailwind CSS',
  vite: 'Vite',
  webpack: 'webpack',
  vitest: 'Vitest',
  jest: 'Jest',
  mocha: 'Mocha',
  '@playwright/test': 'Playwright',
  eslint: 'ESLint',
  prettier: 'Prettier',
  '@biomejs/biome': 'Biome',
};
const LOCK_FILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };

function managerOf(json: Table, project: Project): string {
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(textOf(json.packageManager) ?? '')?.[1];
  return declared ?? Object.entries(LOCK_FILES).find(([file]) => project.has(file))?.[1] ?? 'npm';
}

/** The first file that `exports` gives for the package itself, through any conditions. */
function exported(value: unknown): string | undefined {
  const table = recordOf(value);
  const next = table['.'] ?? table.import ?? table.default ?? table.require;
  return textOf(value) ?? (next === undefined ? undefined : exported(next));
}

function entryPointsOf(json: Table, name = ''): EntryPoint[] {
  const bins = typeof json.bin === 'string' ? { [posix.basename(name)]: json.bin } : recordOf(json.bin);
  return [
    ...Object.entries(bins).flatMap(([bin, file]) => inRole(`command ${bin}`, textsOf(file))),
    ...inRole('library', textsOf(exported(json.exports))),
    ...inRole('main module', textsOf(json.main)),
  ];
}

export const node: ManifestReader = {
  matches: /^package\.json$/,
  read(text, project) {
    const json = recordOf(JSON.parse(text));
    const name = textOf(json.name);
    const manager = managerOf(json, project);
    // A server among the development dependencies is there for the tests.
    const tools = Object.keys(recordOf(json.devDependencies)).filter(
      (each) => !/^(express|fastify|koa|hono)$/.test(each),
    );
    const dependencies = [...Object.keys(recordOf(json.dependencies)), ...tools];
    const script = (script: string): string =>
      manager === 'npm' && /^(test|start)$/.test(script) ? `npm ${script}` : `${manager} run ${script}`;
    const isCommandOnly = json.bin && !json.main && !json.exports;
    return {
      name,
      description: textOf(json.description),
      install: name && !json.private ? `npm install ${isCommandOnly ? '--global ' : ''}${word(name)}` : undefined,
      stack: [
        withVersion('Node.js', recordOf(json.engines).node),
        manager,
        ...when(json.workspaces ?? project.has('pnpm-workspace.yaml'), 'workspaces'),
        ...knownAmong(dependencies, KNOWN),
      ],
      entryPoints: entryPointsOf(json, name),
      commands: [
        ['setup', manager === 'npm' && project.has('package-lock.json') ? 'npm ci' : `${manager} install`],
        ...namedCommands(Object.keys(recordOf(json.scripts)), script),
      ],
    };
  },
};

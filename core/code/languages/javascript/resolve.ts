import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import { z } from 'zod';
import { perObject } from '../../../base/lazy';
import type { Project } from '../../language';
import type { FileScan, Import } from '../../types';
import { foldersAbove } from '../shared/declarations';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts'];
const MAX_EXTENDS = 8;

const tsconfig = z.object({
  extends: z.union([z.string(), z.array(z.string())]).optional(),
  compilerOptions: z
    .object({ baseUrl: z.string(), paths: z.record(z.string(), z.array(z.string())) })
    .partial()
    .optional(),
});
const manifest = z.object({ name: z.string(), main: z.string().optional() });

/** Patterns with one `*` at most, and the paths that each may stand for. */
type Aliases = [pattern: string, paths: string[]][];

function readJson<T>(path: string, schema: z.ZodType<T>, project: Project): T | undefined {
  return schema.safeParse(parse(project.read(path) ?? '')).data;
}

function fileAt(path: string, project: Project): string | undefined {
  // TypeScript files are imported by the name of their output.
  const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')];
  const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
  return candidates.find((file) => project.files.has(file));
}

function configAliases(file: string, project: Project, depth = 0): Aliases {
  const config = depth > MAX_EXTENDS ? undefined : readJson(file, tsconfig, project);
  const { baseUrl, paths } = config?.compilerOptions ?? {};
  const base = posix.join(posix.dirname(file), baseUrl ?? '.');
  const own = Object.entries({ ...(baseUrl !== undefined && { '*': ['*'] }), ...paths });
  const parents = [config?.extends ?? []].flat().map((path) => posix.join(posix.dirname(file), path));
  return [
    ...own.map(([pattern, targets]): Aliases[number] => [pattern, targets.map((target) => posix.join(base, target))]),
    ...parents.flatMap((path) => configAliases(path.replace(/(\.json)?$/, '.json'), project, depth + 1)),
  ];
}

/** The aliases of each folder's tsconfig, and the repository's own packages by name. */
const aliasesOf = perObject((project: Project) => {
  const folders = [...new Set([...project.files.keys()].flatMap(foldersAbove))];
  const packages = folders.flatMap((folder): Aliases => {
    const { name, main = 'index' } = readJson(posix.join(folder, 'package.json'), manifest, project) ?? {};
    const within = (...paths: string[]): string[] => paths.map((path) => posix.join(folder, path));
    return name ? Object.entries({ [name]: within(main, 'src', '.'), [`${name}/*`]: within('*', 'src/*') }) : [];
  });
  const inFolder = (folder: string): Aliases =>
    ['tsconfig.json', 'jsconfig.json'].flatMap((name) => configAliases(posix.join(folder, name), project));
  return { packages, configs: new Map(folders.map((folder) => [folder, inFolder(folder)])) };
});

function expand(specifier: string, [pattern, paths]: Aliases[number]): string[] {
  const [before = '', after] = pattern.split('*');
  if (after === undefined) return specifier === pattern ? paths : [];
  if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
  return paths.map((path) => path.replace('*', () => specifier.slice(before.length, specifier.length - after.length)));
}

function candidates(specifier: string, from: string, project: Project): string[] {
  if (/^\.\.?(\/|$)/.test(specifier)) return [posix.join(posix.dirname(from), specifier)];
  const { packages, configs } = aliasesOf(project);
  const aliases = [...foldersAbove(from).flatMap((folder) => configs.get(folder) ?? []), ...packages];
  return aliases.flatMap((alias) => expand(specifier, alias));
}

export function resolve({ specifier }: Import, from: FileScan, project: Project): string[] {
  const paths = candidates(specifier.replace(/\?.*/, ''), from.file, project);
  return paths.flatMap((path) => fileAt(path, project) ?? []).slice(0, 1);
}

import { posix } from 'node:path';
import { perObject } from '../../../base/lazy';
import type { Project } from '../../language';
import { originOf, targetOf } from '../../reexports';
import { renamed, topName } from '../../symbols';
import type { CodeSymbol, FileScan, Import } from '../../types';

interface PublicName {
  name: string;
  module: string;
}

const ENDINGS = ['/__init__.py', '.py', '/__init__.pyi', '.pyi'];

const fileAt = (path: string, project: Project): string | undefined =>
  ENDINGS.map((ending) => posix.normalize(path + ending)).find((file) => project.files.has(file));

const isPackage = (folder: string, project: Project): boolean =>
  ['py', 'pyi'].some((extension) => project.files.has(posix.join(folder, `__init__.${extension}`)));

/** The folder that a file's absolute imports start from. It is `..` when the scanned folder is itself a package. */
function rootOf(file: string, project: Project): string {
  const parts = file.split('/').slice(0, -1);
  const depth = parts.findIndex((_, index) => isPackage(parts.slice(0, index + 1).join('/'), project));
  const source = parts.lastIndexOf('src') + 1;
  if (isPackage('.', project)) return '..';
  return parts.slice(0, source > 0 && (depth < 0 || source <= depth) ? source : Math.max(depth, 0)).join('/') || '.';
}

const rootsOf = perObject((project: Project) => {
  const files = [...project.files.values()].filter(({ language }) => language === 'python');
  return [...new Set(['.', ...files.map(({ file }) => rootOf(file, project))])];
});

export function moduleName({ file }: FileScan, project: Project): string {
  const root = rootOf(file, project);
  const path = root === '..' ? `${project.name}/${file}` : file.slice(root === '.' ? 0 : root.length + 1);
  return path.replace(/(\/__init__)?\.pyi?$/, '').replaceAll('/', '.');
}

export function resolve({ specifier, names = [] }: Import, from: FileScan, project: Project): string[] {
  const dots = specifier.search(/[^.]|$/);
  const path = specifier.slice(dots).replaceAll('.', '/');
  const folder = posix.dirname(from.file);
  const beside = isPackage(folder, project) ? [] : [folder];
  const roots =
    dots > 0
      ? [posix.join(folder, '../'.repeat(dots - 1))]
      : [rootOf(from.file, project), ...beside, ...rootsOf(project)];
  for (const root of roots) {
    const parts = path.split('/');
    const own = parts.indexOf(project.name);
    if (root === '..' && own < 0) continue;
    const base = root === '..' ? posix.join('.', ...parts.slice(own + 1)) : posix.join(root, path);
    // `from package import name` may name a module.
    const found = (names.length > 0 ? names : ['*']).flatMap(
      (name) => fileAt(`${base}/${name}`, project) ?? fileAt(base, project) ?? [],
    );
    if (found.length > 0) return found;
  }
  return [];
}

const isPrivate = (file: string): boolean => /(^|\/)_(?!_init__\.)/.test(file);

/** The names that a module offers, with those of `from module import *`. */
function offered(scan: FileScan | undefined, project: Project, seen = new Set<FileScan>()): string[] {
  if (!scan || seen.has(scan)) return [];
  seen.add(scan);
  const own = scan.symbols.filter(({ parent }) => !parent).map(({ name }) => name);
  const listed = scan.facts?.all;
  const passed = scan.reexports.flatMap(({ name, specifier }) => {
    if (name !== '*') return [name];
    return listed && !scan.facts?.extended ? [] : offered(targetOf(specifier, scan, project, resolve), project, seen);
  });
  return [...own, ...(listed ?? []), ...passed];
}

/** For each file, the names that public modules take from it, and where users find them. */
const passedOn = perObject((project: Project) => {
  const byFile = new Map<string, Map<string, PublicName>>();
  for (const scan of project.files.values()) {
    if (scan.language !== 'python' || isPrivate(scan.file) || scan.reexports.length === 0) continue;
    const module = moduleName(scan, project);
    for (const name of offered(scan, project)) {
      const origin = originOf(name, scan, project, resolve);
      if (!origin || origin.file === scan.file) continue;
      const names = byFile.get(origin.file) ?? new Map<string, PublicName>();
      const known = names.get(origin.name);
      const isBetter =
        !known || module.length < known.module.length || (module === known.module && name === origin.name);
      if (isBetter) names.set(origin.name, { name, module });
      byFile.set(origin.file, names);
    }
  }
  return byFile;
});

export function link(scan: FileScan, project: Project): CodeSymbol[] {
  if (scan.file.endsWith('.pyi') && project.files.has(scan.file.slice(0, -1))) return [];
  const names = passedOn(project).get(scan.file);
  const [open, closed] = isPrivate(scan.file) ? [[], [...scan.symbols, ...scan.hidden]] : [scan.symbols, scan.hidden];
  const exposed = closed.flatMap((symbol) => {
    const place = names?.get(topName(symbol));
    return place ? [{ ...renamed(symbol, place.name), module: place.module }] : [];
  });
  return [...open, ...exposed].sort((a, b) => a.range.start - b.range.start);
}

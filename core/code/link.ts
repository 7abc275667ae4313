import { posix } from 'node:path';
import { addTo } from '../base/lists';
import { withoutExtension } from '../base/paths';
import type { Project } from './language';
import { LANGUAGES } from './languages';
import { resolveReexports } from './reexports';
import type { CodeModule, CodeSymbol, Coverage, FileScan, Scan } from './types';

export function coverageOf(symbols: readonly CodeSymbol[]): Coverage {
  const total = symbols.length;
  const documented = symbols.filter(({ doc }) => doc !== '').length;
  return { documented, total, percent: total === 0 ? 100 : Math.floor((documented * 1000) / total) / 10 };
}

type Surroundings = Pick<Project, 'name' | 'read'>;

function pathsBy(files: readonly FileScan[], keyOf: (file: FileScan) => string): (key: string) => readonly string[] {
  const groups = new Map<string, string[]>();
  for (const scan of files) addTo(groups, keyOf(scan), scan.file);
  return (key) => groups.get(key) ?? [];
}

function projectOf(files: readonly FileScan[], surroundings: Surroundings): Project {
  const named = pathsBy(files, ({ file }) => posix.basename(file));
  return {
    ...surroundings,
    files: new Map(files.map((scan) => [scan.file, scan])),
    inFolder: pathsBy(files, ({ file }) => posix.dirname(file)),
    inPackage: pathsBy(files, (scan) => scan.package ?? ''),
    endingWith: (path) => named(posix.basename(path)).filter((file) => file === path || file.endsWith(`/${path}`)),
  };
}

/** Joins the scans of single files into one of their project. */
export function linkFiles(files: readonly FileScan[], surroundings: Surroundings): Scan {
  const project = projectOf(files, surroundings);
  const linked = files.flatMap((scan): { module: CodeModule; symbols: CodeSymbol[] }[] => {
    const language = LANGUAGES.find(({ id }) => id === scan.language);
    if (!language) return [];
    const { file, hash, lines, doc, imports } = scan;
    const name = language.moduleName?.(scan, project) ?? scan.package ?? withoutExtension(file);
    const targets = imports.map((imported) => language.resolve(imported, scan, project));
    const external = imports.filter((_, index) => targets[index]?.length === 0).map(({ specifier }) => specifier);
    const module = {
      name,
      file,
      language: language.id,
      package: scan.package,
      hash,
      lines,
      doc,
      imports,
      reexports: resolveReexports(scan, project, language.resolve),
      dependencies: [...new Set(targets.flat())].filter((target) => target !== file).sort(),
      external: [...new Set(external)].sort(),
    };
    const symbols = language.link?.(scan, project) ?? scan.symbols;
    return [{ module, symbols: symbols.map((symbol) => ({ ...symbol, module: symbol.module || name })) }];
  });
  const symbols = linked.flatMap((each) => each.symbols);
  return {
    symbols,
    errors: files.flatMap(({ errors }) => errors),
    modules: linked.map(({ module }) => module),
    coverage: coverageOf(symbols),
  };
}

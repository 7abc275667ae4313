import type { Language, Project } from './language';
import type { FileScan, Reexport } from './types';

export interface Origin {
  file: string;
  name: string;
}

type Resolve = Language['resolve'];

export function targetOf(specifier: string, from: FileScan, project: Project, resolve: Resolve): FileScan | undefined {
  const [file] = resolve({ specifier, line: 0 }, from, project);
  return file === undefined ? undefined : project.files.get(file);
}

/** Follows a name through the modules that pass it on, to the one that declares it. */
export function originOf(
  name: string,
  scan: FileScan | undefined,
  project: Project,
  resolve: Resolve,
  seen = new Set<string>(),
): Origin | undefined {
  if (!scan || seen.has(`${name} ${scan.file}`)) return undefined;
  seen.add(`${name} ${scan.file}`);
  const declares = (symbols: FileScan['symbols']): Origin | undefined => {
    const found = symbols.find((each) => !each.parent && (name === 'default' ? each.isDefault : each.name === name));
    return found && { file: scan.file, name: found.name };
  };
  let origin = declares(scan.symbols) ?? declares(scan.hidden);
  for (const passed of scan.reexports) {
    if (origin) break;
    if (passed.name !== name && passed.name !== '*') continue;
    const target = targetOf(passed.specifier, scan, project, resolve);
    origin = originOf(passed.name === '*' ? name : passed.original, target, project, resolve, seen);
  }
  return origin;
}

/** A file's re-exports, each with the scanned file that it comes from. */
export function resolveReexports(scan: FileScan, project: Project, resolve: Resolve): Reexport[] {
  return scan.reexports.map((reexport) => {
    const target = targetOf(reexport.specifier, scan, project, resolve);
    const origin = reexport.original === '*' ? undefined : originOf(reexport.original, target, project, resolve);
    return { ...reexport, file: (origin ?? target)?.file };
  });
}

import { posix } from 'node:path';
import { addTo } from '../base/lists';
import type { Project } from './language';
import type { FileScan } from './types';

export type Surroundings = Pick<Project, 'name' | 'read'>;

function pathsBy(files: readonly FileScan[], keyOf: (file: FileScan) => string): (key: string) => readonly string[] {
  const groups = new Map<string, string[]>();
  for (const scan of files) addTo(groups, keyOf(scan), scan.file);
  return (key) => groups.get(key) ?? [];
}

export function projectOf(files: readonly FileScan[], { name, read }: Surroundings): Project {
  const named = pathsBy(files, ({ file }) => posix.basename(file));
  return {
    name,
    files: new Map(files.map((scan) => [scan.file, scan])),
    inFolder: pathsBy(files, ({ file }) => posix.dirname(file)),
    inPackage: pathsBy(files, (scan) => scan.package ?? ''),
    endingWith: (path) => named(posix.basename(path)).filter((file) => file === path || file.endsWith(`/${path}`)),
    read,
  };
}

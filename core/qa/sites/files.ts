import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import type { SiteFiles } from '../types';

export function memoryFiles(files: Readonly<Record<string, string>>): SiteFiles {
  return { list: () => Object.keys(files), read: (path) => (Object.hasOwn(files, path) ? files[path] : undefined) };
}

/** Like the Folder, it remembers what it has read: make new ones to see later changes on disk. */
export function folderFiles(folder: Folder): SiteFiles {
  const texts = new Map<string, string>();
  let paths: string[] | undefined;
  return {
    list: () => (paths ??= folder.walk('.', (path) => posix.basename(path).startsWith('.'))),
    leftOut: () => folder.leftOut,
    read(path) {
      if (!texts.has(path) && folder.isFile(path)) texts.set(path, folder.readText(path));
      return texts.get(path);
    },
  };
}

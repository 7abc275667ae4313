import { posix } from 'node:path';
import { isMarkdownFile } from '../../base/paths';
import type { Folder } from '../../files/folder';
import { formatOf, readFileName } from './names';

const SEARCH_DEPTH = 4;
const REPOSITORY_FILE = /^(readme|license|licence|contributing|changelog|index)\./i;

/** Hidden folders, and those that Galley has written. */
export function isForeign(folder: Folder, path: string): boolean {
  const name = posix.basename(path);
  return (
    /^(\.|__MACOSX$|node_modules$)/.test(name) ||
    folder.isFile(`${path}/slug-map.csv`) ||
    folder.isFolder(`${path}/.galley`)
  );
}

/** A few exported pages among many others do not make a folder an export. */
export function isNotionExport(folder: Folder): boolean {
  let exported = 0;
  let others = 0;
  const visit = (path: string, depth: number): void => {
    for (const [name, kind] of folder.entries(path)) {
      const child = posix.join(path, name);
      if (kind === 'folder') {
        if (depth < SEARCH_DEPTH && !isForeign(folder, child)) visit(child, depth + 1);
      } else if (formatOf(name) && readFileName(name).id) exported++;
      else if (isMarkdownFile(name) && !REPOSITORY_FILE.test(name)) others++;
    }
  };
  visit('.', 0);
  return exported > 0 && exported >= others;
}

// What the tasks share that work in the opened folder, where each file is its own source.
import { basename } from 'node:path';
import { withoutExtension } from '../base/paths';
import type { Folder } from '../files/folder';
import { contentHash, MAX_PAGE_BYTES } from '../files/text';
import { ifReadable } from '../model/errors';
import type { Unit } from '../model/unit';
import type { Proposals } from '../review/proposals';

export function unitAt(path: string, kind: Unit['kind'] = 'page', title = path): Unit {
  const stem = withoutExtension(path);
  const page = kind === 'page' ? { path, route: stem, title, draft: false, hidden: false } : undefined;
  return { kind, sourcePath: path, stem, candidates: [], page };
}

export const fileHash = (from: Folder, path: string): string =>
  contentHash(ifReadable(() => from.readBytes(path, MAX_PAGE_BYTES)) ?? '');

/** The parts of a proposer that follow from the folder. `platform` is the name by which the preview reads its pages. */
export function inPlaceParts(
  from: Folder,
  platform: string,
): Omit<Proposals, 'units' | 'findings' | 'rules' | 'fingerprint' | 'propose'> {
  return {
    sourceName: platform,
    targetName: platform,
    siteName: basename(from.root),
    needsTrust: false,
    sourceHash: ({ sourcePath }) => fileHash(from, sourcePath),
    targetPath: ({ sourcePath }) => sourcePath,
    proposeSiteFiles: () => [],
  };
}

import { posix } from 'node:path';
import { messageOf } from '../../../model/errors';
import type { Manifest, ManifestReader, Project, RepoFacts } from '../types';
import { buildTools, sideTools } from './build-tools';
import { go, rust, swift } from './compiled';
import { dotnet, gradle, maven } from './managed';
import { node } from './node';
import { python } from './python';

export interface FoundManifest extends Manifest {
  file: string;
  /** False for a member of a workspace, whose commands are run from the top. */
  standsAlone: boolean;
}

/** Readers in one list are of one toolchain. */
const TOOLCHAINS: ManifestReader[][] = [[node], python, [go], [rust], [swift], [maven, gradle], [dotnet], buildTools];
const MAX_DEPTH = 3;
const ASIDE =
  /(^|\/)(\.[^/]+|tests?|__\w+__|e2e|testdata|fixtures?|examples?|samples?|templates?|vendor|third.party)\//i;

function projectIn(folder: string, repository: Project): Project {
  if (folder === '.') return repository;
  return {
    files: repository.files
      .filter((path) => path.startsWith(`${folder}/`))
      .map((path) => path.slice(folder.length + 1)),
    has: (path) => repository.has(`${folder}/${path}`),
    read: (path) => repository.read(`${folder}/${path}`),
  };
}

/** Those at the top come first. One that does not parse is added to `errors`. */
export function readManifests(repository: Project, errors: RepoFacts['errors']): FoundManifest[] {
  const depthOf = (path: string): number => path.split('/').length;
  const candidates = repository.files.filter((path) => depthOf(path) <= MAX_DEPTH && !ASIDE.test(path));
  const found: FoundManifest[] = [];
  for (const readers of [...TOOLCHAINS, sideTools]) {
    const matches = readers.flatMap((reader) =>
      candidates.filter((file) => reader.matches.test(posix.basename(file))).map((file) => ({ file, reader })),
    );
    const folders = new Set(matches.map(({ file }) => posix.dirname(file)));
    for (const { file, reader } of matches) {
      const folder = posix.dirname(file);
      const standsAlone =
        folder === '.' || (readers !== sideTools && !folders.has('.') && !folders.has(posix.dirname(folder)));
      try {
        const manifest = reader.read(repository.read(file), projectIn(folder, repository), posix.basename(file));
        found.push({ ...manifest, file, standsAlone });
      } catch (error) {
        errors.push({ file, message: messageOf(error).split('\n')[0] ?? '' });
      }
    }
  }
  return found.sort((a, b) => depthOf(a.file) - depthOf(b.file));
}

import { basename, posix } from 'node:path';
import { uniqueBy } from '../../base/lists';
import { languageOf } from '../../code';
import { isTest, isVendored, listFiles, productOf } from '../../code/files';
import type { Folder } from '../../files/folder';
import { ifReadable } from '../../model/errors';
import { redact } from '../redact';
import { environmentNames } from './environment';
import { languagesIn, layoutOf } from './layout';
import { readManifests, type FoundManifest } from './manifests';
import { inRole } from './manifests/values';
import type { Command, EntryPoint, Project, RepoFacts } from './types';
import { ciCommands, inFolder } from './workflows';

export type { Command, Purpose, RepoFacts } from './types';

/** What a repository's own files say of it. None of its code is run. */
export function readRepoFacts(folder: Folder): RepoFacts {
  const repository = projectOf(folder, listFiles(folder));
  const errors: RepoFacts['errors'] = [];
  const manifests = readManifests(repository, errors);
  const own = manifests.filter(({ standsAlone }) => standsAlone);
  const ownFiles = repository.files.filter((path) => !isVendored(path));
  const sources = ownFiles.filter((path) => languageOf(path) && !isTest(path));
  const commands = [...own.flatMap(commandsOf), ...ciCommands(repository, errors)];
  const programs = sources.filter((path) => /(^|\/)__main__\.py$|^(main|app|manage)\.py$/.test(path));
  return {
    ...identityOf(folder, manifests),
    install: [...new Set(manifests.filter(isAtTop).flatMap(({ install }) => install ?? []))],
    languages: languagesIn(productOf(ownFiles.filter(languageOf))),
    stack: stackOf(own),
    layout: layoutOf(repository.files, manifests),
    entryPoints: uniqueBy([...manifests.flatMap(entryPointsOf), ...inRole('program', programs)], ({ path }) => path),
    environment: environmentNames(repository, productOf(sources)),
    commands: uniqueBy(commands, ({ purpose, command }) => `${purpose} ${command}`).map((each) => ({
      ...each,
      command: redact(each.command),
    })),
    errors,
  };
}

type Identity = Pick<RepoFacts, 'name' | 'description'>;

/** The name and description alone, which costs far less than all the facts. */
export function readIdentity(folder: Folder, files: readonly string[]): Identity {
  const atTop = files.filter((path) => !path.includes('/'));
  return identityOf(folder, readManifests(projectOf(folder, atTop), []));
}

const isAtTop = ({ file }: FoundManifest): boolean => !file.includes('/');

function identityOf(folder: Folder, manifests: FoundManifest[]): Identity {
  const named = manifests.filter((manifest) => isAtTop(manifest) && manifest.name);
  // A package.json that only holds tools often lies beside the real manifest.
  const main = named.find(({ install }) => install) ?? named[0];
  const oneLine = (text: string): string => redact(text).replace(/\s+/g, ' ');
  return {
    name: oneLine(main?.name ?? basename(folder.root)),
    description: main?.description && oneLine(main.description),
  };
}

function projectOf(folder: Folder, files: readonly string[]): Project {
  const known = new Set(files);
  const read = (path: string): string => ifReadable(() => folder.readText(path)) ?? '';
  return { files, has: (path) => known.has(path), read: (path) => read(path).replace(/^\uFEFF|\r(?=\n)/g, '') };
}

/** Each tool once, with the version that the outermost manifest asks for. */
function stackOf(manifests: FoundManifest[]): string[] {
  const all = manifests.flatMap(({ stack }) => stack);
  return uniqueBy(all, (tool) => tool.replace(/ [^A-Za-z].*/, ''));
}

const commandsOf = ({ file, commands }: FoundManifest): Command[] =>
  commands.map(([purpose, command]) => ({ purpose, command: inFolder(posix.dirname(file), command), source: file }));

const entryPointsOf = ({ file, entryPoints = [] }: FoundManifest): EntryPoint[] =>
  entryPoints.map(({ path, role }) => ({
    role,
    path: path.includes(':') ? path : posix.join(posix.dirname(file), path),
  }));

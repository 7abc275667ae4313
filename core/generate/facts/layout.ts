import { posix } from 'node:path';
import { groupBy } from '../../base/lists';
import { languageOf } from '../../code';
import type { LanguageId } from '../../code/types';
import type { FoundManifest } from './manifests';
import type { RepoFacts } from './types';

const LANGUAGE_NAMES: Record<LanguageId, string> = {
  python: 'Python',
  typescript: 'TypeScript',
  javascript: 'JavaScript',
  go: 'Go',
  java: 'Java',
  swift: 'Swift',
  rust: 'Rust',
  c: 'C',
  csharp: 'C#',
};
const ROLES: [RegExp, string][] = [
  [/^(tests?|__tests__|spec|e2e)$/i, 'Tests'],
  [/^(docs?|documentation|website)$/i, 'Documentation'],
  [/^(examples?|samples?|demos?)$/i, 'Examples'],
  [/^bench(es|marks?)?$/i, 'Benchmarks'],
  [/^(vendor|third.party)$/i, 'Third-party code'],
  [/^scripts$/i, 'Scripts'],
];
/** These only hold other folders, which say more. */
const CONTAINER = /^(src|lib|source|sources|packages|apps|crates|cmd|pkg|internal|services|core)$/i;
const MAX_CHILDREN = 30;

export function languagesIn(files: string[]): RepoFacts['languages'] {
  const ids = files.map((path) => languageOf(path));
  return Object.entries(LANGUAGE_NAMES)
    .map(([id, name]) => ({ name, files: ids.filter((each) => each === id).length }))
    .filter(({ files }) => files > 0)
    .sort((a, b) => b.files - a.files);
}

/** The files in each folder at a depth, but for hidden folders. */
function foldersAt(depth: number, paths: readonly string[]): [string, string[]][] {
  const folderOf = (parts: string[]): string | undefined =>
    parts.length > depth && !parts[0]?.startsWith('.') ? parts.slice(0, depth).join('/') : undefined;
  return [...groupBy(paths, (path) => folderOf(path.split('/')))];
}

/** The top folders, each described by its manifest, its name or the languages in it. */
export function layoutOf(files: readonly string[], manifests: FoundManifest[]): RepoFacts['layout'] {
  const describe = ([path, inside]: [string, string[]]): RepoFacts['layout'][0] => {
    const described = manifests.find(({ file, description }) => description && posix.dirname(file) === path);
    const role = ROLES.find(([pattern]) => pattern.test(posix.basename(path)))?.[1];
    const languages = languagesIn(inside).map(({ name }) => name);
    return {
      path: `${path}/`,
      files: inside.length,
      about: described?.description ?? role ?? (languages.join(', ') || undefined),
    };
  };
  return foldersAt(1, files).flatMap((top) => {
    const children = CONTAINER.test(top[0]) ? foldersAt(2, top[1]) : [];
    return [top, ...(children.length <= MAX_CHILDREN ? children : [])].map(describe);
  });
}

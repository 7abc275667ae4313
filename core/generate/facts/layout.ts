import { posix } from 'node:path';
import type { FoundManifest } from './manifests';
import type { RepoFacts } from './types';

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

function groupBy(paths: readonly string[], depth: number): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const parts = path.split('/');
    if (parts.length <= depth || parts[0]?.startsWith('.')) continue;
    const folder = parts.slice(0, depth).join('/');
    const group = groups.get(folder) ?? [];
    groups.set(folder, group);
    group.push(path);
  }
  return [...groups];
}

/** The top folders, each described by its manifest, its name or the languages in it. */
export function layoutOf(
  files: readonly string[],
  manifests: FoundManifest[],
  languagesIn: (files: string[]) => RepoFacts['languages'],
): RepoFacts['layout'] {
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
  return groupBy(files, 1).flatMap((top) => {
    const children = CONTAINER.test(top[0]) ? groupBy(top[1], 2) : [];
    return [top, ...(children.length <= MAX_CHILDREN ? children : [])].map(describe);
  });
}

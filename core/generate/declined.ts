import type { Folder } from '../files/folder';
import { ifReadable } from '../model/errors';
import type { GeneratorName } from '../model/generators';

export const stateFolderOf = (generator: GeneratorName): string => `.galley/generate/${generator}`;

/** The files that do not exist because a reviewer rejected all of them. */
export async function declinedFiles(folder: Folder, generator: GeneratorName): Promise<Set<string>> {
  const stateFolder = stateFolderOf(generator);
  if (!folder.isFolder(stateFolder)) return new Set();
  const [{ StateStore }, { TargetStore }] = await Promise.all([
    import('../state/state-store'),
    import('../state/target-store'),
  ]);
  const store = new StateStore(new TargetStore(folder.root), stateFolder);
  const isDeclined = (path: string): boolean => {
    const { decidedAt, decisions, edits } = store.read(path);
    const states = Object.values(decisions).map(({ state }) => state);
    return !!decidedAt && edits.length === 0 && states.length > 0 && states.every((state) => state === 'rejected');
  };
  const paths = store.ids();
  return new Set(paths.filter((path) => !folder.isFile(path) && ifReadable(() => isDeclined(path))));
}

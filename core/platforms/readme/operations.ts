import { posix } from 'node:path';
import { memoized } from '../../base/lazy';
import type { Folder } from '../../files/folder';
import { fieldOf, readData } from '../../rules/site/files';
import type { ReadMeContext } from './context';

const entriesOf = (value: unknown): [string, unknown][] => Object.entries(Object(value) as object);

/** An operation with no id of its own is known by its method and path, so only letters and digits are compared. */
const keyOf = (id: string): string => id.toLowerCase().replace(/[^a-z\d]/g, '');

export function operationFinder(folder: Folder): ReadMeContext['findOperation'] {
  const operationsIn = memoized((path: string): Map<string, string> => {
    const spec = readData(folder, path);
    return new Map(
      ['paths', 'webhooks'].flatMap((part) =>
        entriesOf(fieldOf(spec, part)).flatMap(([route, methods]) =>
          entriesOf(methods).map(([method, operation]): [string, string] => [
            keyOf(String(fieldOf(operation, 'operationId') ?? method + route)),
            `${part === 'paths' ? method.toUpperCase() : 'webhook'} ${route}`,
          ]),
        ),
      ),
    );
  });
  return (from, file, id) => {
    const names = from.split('/');
    const path = names
      .map((_, count) => posix.join(...names.slice(0, count), file))
      .findLast((each) => folder.isFile(each));
    if (path === undefined) return undefined;
    const known = operationsIn(path);
    // ReadMe numbers an id that two files share.
    const operation = known.get(keyOf(id)) ?? known.get(keyOf(id.replace(/-\d+$/, '')));
    return operation === undefined ? undefined : { path, operation };
  };
}

import { posix } from 'node:path';
import { memoized } from '../../../base/lazy';
import type { Folder } from '../../../files/folder';
import { edit } from '../../../rules/layout';
import { fieldOf, readData, textIn } from '../../../rules/site/files';
import type { ReadMeContext, ReadMeRule } from '../context';

export const apiPages: ReadMeRule = {
  id: 'api-page',
  title: 'API page',
  description: 'Names the OpenAPI file and operation that a reference page shows, and copies that file.',
  apply(page, context) {
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    const entry = entries.find(({ name }) => name === 'api');
    if (!entry) return;
    const [file = '', id = ''] = ['file', 'operationId'].map((key) => textIn(fieldOf(data.api, key)));
    const found = context.findOperation(page.path, file, id);
    const copy = found && page.target.frontmatterKeys.known.has('openapi') ? page.places.file(found.path) : undefined;
    if (found && copy?.kind === 'moved') {
      const edits = [edit(entry.lines, `openapi: ${JSON.stringify(`${copy.href} ${found.operation}`)}\n`)];
      page.propose({ summary: `Show ${found.operation}`, edits });
      return;
    }
    const why = found
      ? `${page.target.label} does not draw API operations`
      : `The operation ${id} is not in ${file || 'any file'}`;
    page.flag(entry.key, `${why}, so the page shows only its own text.`);
    // Mintlify has a key of this name, and cannot read ReadMe's value.
    page.propose({ summary: 'api → readme_api', edits: [edit(entry.key, 'readme_api')], risk: 'review' });
  },
};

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

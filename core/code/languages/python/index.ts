import type { Declaration, Language, FileContents, Source } from '../../language';
import { topName } from '../../symbols';
import { docstring, statementsOf } from './docs';
import { exportList, importsOf, reexportsOf } from './exports';
import { link, moduleName, resolve } from './modules';
import { declarationsIn, flatten } from './scopes';

function read(source: Source): FileContents {
  const statements = flatten(source.root);
  const list = exportList(statements);
  const found = declarationsIn(statements, source);
  // An undocumented variable, such as `logger`, is a module's own business unless it is listed.
  const looksPublic = ({ name, kind, doc }: Declaration): boolean =>
    !name.startsWith('_') && (kind !== 'variable' || !!doc);
  const implied = list && !list.isComputed ? [] : found.filter((each) => !each.parent && looksPublic(each));
  const names = new Set([...(list?.names ?? []), ...implied.map(({ name }) => name)]);
  return {
    declarations: found.map((each) => ({ ...each, hidden: !names.has(topName(each)) })),
    imports: importsOf(source),
    reexports: reexportsOf(statements, list, /(^|\/)__init__\.pyi?$/.test(source.path)),
    doc: docstring(statementsOf(source.root)[0])?.text,
    facts: list && { all: [...list.names], ...((list.isExtended || list.isComputed) && { extended: [] }) },
  };
}

export const python: Language = {
  id: 'python',
  grammars: { '.py': 'python', '.pyi': 'python' },
  partStart: /^(?=@|def |async def |class |__all__|[A-Z_]+ ?[:=])(?<!^@.*\r?\n)/gm,
  read,
  resolve,
  moduleName,
  link,
};

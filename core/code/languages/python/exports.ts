import type { Node } from 'web-tree-sitter';
import type { Source } from '../../language';
import type { Import, Reexport } from '../../types';
import { captured, importAt } from '../shared/declarations';
import { stringValue } from './docs';

const IMPORTS = '[(import_statement) (import_from_statement)] @import';

export interface ExportList {
  names: Set<string>;
  /** Part of it is worked out as the module runs, so other names may be in it too. */
  isComputed: boolean;
  /** It takes in another module's list. */
  isExtended: boolean;
}

/** What `__all__` holds, if the module has one. */
export function exportList(statements: Node[]): ExportList | undefined {
  let list: ExportList | undefined;
  for (const node of statements) {
    if (node.type !== 'expression_statement' || !node.text.startsWith('__all__')) continue;
    list ??= { names: new Set(), isComputed: false, isExtended: false };
    list.isExtended ||= node.text.includes('.__all__');
    const isRemoval = node.text.startsWith('__all__.remove');
    if (node.descendantsOfType('for_in_clause').length > 0 || /^__all__ *= *[\w.]+\((?![[(])/.test(node.text)) {
      list.isComputed = true;
      continue;
    }
    for (const name of node.descendantsOfType('string').map(stringValue))
      if (name) list.names[isRemoval ? 'delete' : 'add'](name);
  }
  return list;
}

function namesOf(statement: Node): { original: string; alias?: string }[] {
  if (statement.namedChildren.some(({ type }) => type === 'wildcard_import')) return [{ original: '*' }];
  return statement.childrenForFieldName('name').map((node) => ({
    original: (node.childForFieldName('name') ?? node).text,
    alias: node.childForFieldName('alias')?.text,
  }));
}

export function importsOf(source: Source): Import[] {
  return captured(source, IMPORTS).flatMap((node): Import[] => {
    const names = namesOf(node).map(({ original }) => original);
    const specifier = node.childForFieldName('module_name')?.text;
    return specifier ? [{ ...importAt(node, specifier), names }] : names.map((name) => importAt(node, name));
  });
}

/** An imported name is passed on by `__all__`, by `import a as a`, or by a package's `__init__`. */
export function reexportsOf(statements: Node[], list: ExportList | undefined, isPackage: boolean): Reexport[] {
  return statements.flatMap((node) => {
    const specifier = node.type === 'import_from_statement' && node.childForFieldName('module_name')?.text;
    if (!specifier) return [];
    return namesOf(node).flatMap(({ original, alias }) => {
      const name = alias ?? original;
      const isImplied = (!list || list.isComputed) && !name.startsWith('_') && (isPackage || alias === original);
      return name === '*' || isImplied || list?.names.has(name) ? [{ name, original, specifier }] : [];
    });
  });
}

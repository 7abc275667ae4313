import type { Node } from 'web-tree-sitter';
import type { Source } from '../../language';
import type { Import, Reexport } from '../../types';
import { importAt } from '../shared/declarations';
import { nameOf } from './members';

const IMPORTS = `
  (import_statement) @statement
  (export_statement source: (string)) @statement
  (call_expression function: (import) arguments: (arguments . (string) @specifier))
  (call_expression function: (identifier) @callee arguments: (arguments . (string) @specifier) (#eq? @callee "require"))`;

/** The names that an import statement, or `export … from`, takes from another module. */
export function takenBy(statement: Node): Reexport[] {
  const specifier = nameOf(statement.childForFieldName('source') ?? statement.descendantsOfType('string')[0]);
  const parts = statement.descendantsOfType([
    'import_specifier',
    'export_specifier',
    'namespace_import',
    'namespace_export',
  ]);
  const taken = parts.map((part) => {
    const original = part.childForFieldName('name');
    const name = nameOf(part.childForFieldName('alias') ?? original ?? part.lastChild);
    return { name, original: original ? nameOf(original) : '*', specifier };
  });
  const first = statement.firstNamedChild?.firstNamedChild;
  if (statement.type === 'import_statement' && first?.type === 'identifier')
    taken.unshift({ name: first.text, original: 'default', specifier });
  return statement.children.some(({ type }) => type === '*') ? [{ name: '*', original: '*', specifier }] : taken;
}

/** What `require('a')` or `require('a').b` stands for. */
export function required(value: Node | null | undefined): Omit<Reexport, 'name'> | undefined {
  const [, specifier, original = 'default'] =
    /^require\(\s*["']([^"']+)["']\s*\)(?:\.(\w+))?$/.exec(value?.text ?? '') ?? [];
  return specifier ? { original, specifier } : undefined;
}

/** The names that `const a = require('a')` or `const { b } = require('a')` binds. */
export function requiredBy(statement: Node): Reexport[] {
  return statement.namedChildren.flatMap((declarator) => {
    const from = required(declarator.childForFieldName('value'));
    const pattern = declarator.childForFieldName('name');
    if (!from || !pattern) return [];
    if (pattern.type === 'identifier') return [{ name: pattern.text, ...from }];
    return pattern.namedChildren.map((part) => ({
      name: (part.childForFieldName('value') ?? part).text,
      original: (part.childForFieldName('key') ?? part).text,
      specifier: from.specifier,
    }));
  });
}

export function importsOf(source: Source): Import[] {
  return source.matches(IMPORTS).flatMap(({ captures }): Import[] => {
    const { name, node } = captures.at(-1) ?? {};
    if (!node) return [];
    if (name === 'specifier') return [importAt(node, nameOf(node))];
    const specifier = nameOf(node.childForFieldName('source') ?? node.descendantsOfType('string')[0]);
    return specifier ? [{ ...importAt(node, specifier), names: takenBy(node).map(({ original }) => original) }] : [];
  });
}

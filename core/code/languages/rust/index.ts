import type { Node } from 'web-tree-sitter';
import type { Declaration, Language } from '../../language';
import type { Import, Reexport, SymbolKind } from '../../types';
import { childOf, childrenOf, importAt, qualified, visitScopes } from '../shared/declarations';
import { cratesOf, publicItems } from './crates';
import { FOR_TESTS, innerDoc, itemAt, preambleOf } from './items';

const KINDS: Record<string, SymbolKind> = {
  mod_item: 'namespace',
  struct_item: 'struct',
  union_item: 'struct',
  enum_item: 'enum',
  trait_item: 'interface',
  type_item: 'type',
  associated_type: 'type',
  function_item: 'function',
  function_signature_item: 'function',
  const_item: 'constant',
  static_item: 'variable',
  field_declaration: 'property',
  enum_variant: 'constant',
  macro_definition: 'macro',
};
const query = `[(impl_item) (use_declaration) (extern_crate_declaration) (${Object.keys(KINDS).join(') (')})] @item`;
const bodies = ['declaration_list', 'field_declaration_list', 'enum_variant_list', 'foreign_mod_item'];

/** Spreads `a::{b, c as d}` into one path for each name. */
function usedPaths(node: Node | null, prefix: string[] = []): { path: string[]; alias?: string }[] {
  if (!node || node.type.endsWith('comment')) return [];
  const extended = (part: Node | null): string[] => [
    ...prefix,
    ...(part?.text.split(/\s*::\s*/).filter(Boolean) ?? []),
  ];
  if (node.type === 'use_list') return node.namedChildren.flatMap((child) => usedPaths(child, prefix));
  if (node.type === 'scoped_use_list') {
    return usedPaths(node.childForFieldName('list'), extended(node.childForFieldName('path')));
  }
  const alias = node.childForFieldName('alias')?.text;
  const path = extended(alias ? node.childForFieldName('path') : node);
  return [{ path: path.length > 1 && path.at(-1) === 'self' ? path.slice(0, -1) : path, alias }];
}

export const rust: Language = {
  id: 'rust',
  grammars: { '.rs': 'rust' },
  read(source) {
    const declarations: Declaration[] = [];
    const imports: Import[] = [];
    const reexports: Reexport[] = [];
    if (childrenOf(source.root, 'inner_attribute_item').some(({ text }) => FOR_TESTS.test(text))) {
      return { declarations, imports };
    }
    visitScopes(source, query, bodies, (node, scope) => {
      const preamble = preambleOf(source, node);
      const has = (pattern: RegExp): boolean => preamble.attributes.some((attribute) => pattern.test(attribute));
      const isForTests = has(FOR_TESTS);
      const isListed = !isForTests && !has(/^#\[doc\(hidden\)/);
      const isPub = childOf(node, 'visibility_modifier')?.text === 'pub' || scope.isPublicByDefault;
      const isPublic = isListed && (isPub || has(/^#\[macro_export\b/));
      const name = node.childForFieldName('name')?.text ?? '';

      if (node.type === 'impl_item') {
        // The items of a trait's implementation are the trait's, and are listed there.
        const type = node.childForFieldName('type')?.descendantsOfType('type_identifier')[0];
        const isInherent = type && isListed && !node.childForFieldName('trait');
        return isInherent ? { name: qualified(scope.name, type.text), isType: true } : undefined;
      }
      const kind = KINDS[node.type];
      if (!kind) {
        if (isForTests) return undefined;
        if (name) imports.push(importAt(node, name));
        for (const { path, alias } of usedPaths(node.childForFieldName('argument'))) {
          const inline = scope.name && /^(self|super)$/.test(path[0] ?? '') ? ['self', ...scope.name.split('.')] : [];
          imports.push(importAt(node, [...inline, ...path].join('::')));
          const [specifier, original = ''] = [path.slice(0, -1).join('::'), path.at(-1)];
          if (isPublic) reexports.push({ name: qualified(scope.name, alias ?? original), original, specifier });
        }
        return undefined;
      }

      const isOwner = ['namespace', 'struct', 'enum', 'interface'].includes(kind);
      if (!isPublic && !isOwner) return undefined;
      const item = itemAt(source, node, kind === 'function' && scope.isType ? 'method' : kind, preamble);
      declarations.push({ ...item, parent: kind === 'macro' ? undefined : scope.name, hidden: !isPublic });
      const inner = qualified(scope.name, name);
      if (isForTests || !isOwner) return undefined;
      if (kind !== 'namespace') {
        return isPublic ? { name: inner, isType: true, isPublicByDefault: kind !== 'struct' } : undefined;
      }
      if (!item.body) imports.push(importAt(node, `self::${inner.replaceAll('.', '::')}`));
      return { name: inner };
    });
    return { declarations, imports, reexports, doc: innerDoc(source, source.root)?.text };
  },
  resolve({ specifier }, from, project) {
    const { modules, byName } = cratesOf(project);
    const module = modules.get(from.file);
    const [first = '', ...rest] = specifier.split('::');
    const isLocal = first === 'crate' || first === 'super' || module?.find(first);
    let item = (isLocal ? module?.follow([first, ...rest]) : byName.get(first)?.follow(rest))?.item;
    while (item && !item.file) item = item.parent;
    return item?.file ? [item.file] : [];
  },
  moduleName: ({ file }, project) => cratesOf(project).modules.get(file)?.path ?? file,
  link: publicItems,
};

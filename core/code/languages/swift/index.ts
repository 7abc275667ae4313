import type { Node } from 'web-tree-sitter';
import { perObject } from '../../../base/lazy';
import { docFrom } from '../../doc-comments';
import type { Declaration, Language, Project, Source } from '../../language';
import { qualifiedName } from '../../symbols';
import type { Parameter, SymbolKind } from '../../types';
import {
  captured,
  childOf,
  childrenOf,
  codeOf,
  fieldsOf,
  headOf,
  importAt,
  markedCommentsAbove,
  qualified,
  visitScopes,
  withoutRepeats,
  withValue,
} from '../shared/declarations';
import { parseSwiftDoc } from './doc';
import { prepareSwift } from './prepare';

const KINDS: Record<string, SymbolKind> = {
  class_declaration: 'class',
  protocol_declaration: 'interface',
  typealias_declaration: 'type',
  associatedtype_declaration: 'type',
  function_declaration: 'method',
  protocol_function_declaration: 'method',
  subscript_declaration: 'method',
  init_declaration: 'constructor',
  property_declaration: 'property',
  protocol_property_declaration: 'property',
  enum_entry: 'constant',
  macro_declaration: 'macro',
};
const query = `[(${Object.keys(KINDS).join(') (')})] @declaration`;
const bodies = ['class_body', 'enum_class_body', 'protocol_body'];

function kindOf(node: Node, parent?: string): SymbolKind {
  const keyword = node.childForFieldName('declaration_kind')?.text;
  const kind = keyword === 'struct' || keyword === 'enum' ? keyword : (KINDS[node.type] ?? 'type');
  if (parent) return kind;
  if (kind === 'property') return childOf(node, 'value_binding_pattern')?.text === 'let' ? 'constant' : 'variable';
  return kind === 'method' ? 'function' : kind;
}

function namesOf(node: Node): Node[] {
  if (node.type.endsWith('property_declaration')) {
    return childrenOf(node, 'pattern').flatMap((pattern) => pattern.descendantsOfType('simple_identifier'));
  }
  if (node.type === 'enum_entry') return fieldsOf(node, 'name');
  const keyword = childOf(node, 'func', 'macro', 'typealias');
  const name = keyword?.nextSibling ?? childOf(node, 'init', 'subscript') ?? node.childForFieldName('name');
  return name ? [name] : [];
}

function parametersOf(source: Source, node: Node): Parameter[] {
  return childrenOf(node, 'parameter').map((parameter) => ({
    name: childrenOf(parameter, 'simple_identifier').at(-1)?.text ?? '',
    type: headOf(source, parameter, null, childOf(parameter, ':')?.endIndex),
    default: parameter.nextSibling?.text === '=' ? codeOf(source, parameter.nextSibling.nextSibling) : undefined,
  }));
}

function deprecationIn(attributes: string[]): string | undefined {
  const notice = attributes.find((each) => /^@available\([^"]*\b(deprecated|obsoleted)\b/.test(each));
  if (!notice) return undefined;
  const renamed = /renamed: *"([^"]*)"/.exec(notice)?.[1];
  return /message: *"+((?:\\.|[^"\\])*)"/.exec(notice)?.[1]?.trim() ?? (renamed ? `Renamed to \`${renamed}\`.` : '');
}

function declarationsAt(source: Source, node: Node, parent?: string): Declaration[] {
  const modifiers = childOf(node, 'modifiers');
  const decorators = childrenOf(modifiers, 'attribute').map((attribute) => source.code(attribute));
  const words = modifiers?.children.filter((each) => each.type.endsWith('modifier')).map((each) => each.text) ?? [];
  const value = node.type === 'property_declaration' ? node.childForFieldName('value') : null;
  const body = node.childForFieldName('body') ?? childOf(node, 'computed_property', 'willset_didset_block');
  const end = value ?? body ?? childOf(node, 'macro_definition');
  const head = (until?: Node | null): string => [...words, headOf(source, node, until, modifiers?.endIndex)].join(' ');
  const arrow = node.children.find((child) => !child.isNamed && child.text === '->');
  const thrown = childOf(node, 'throws');
  const typed = thrown && /^\(([^)]+)\)/.exec(source.text.slice(thrown.endIndex, node.endIndex))?.[1];
  const shared = {
    kind: kindOf(node, parent),
    parent,
    node,
    body,
    doc: docFrom(markedCommentsAbove(source, node), parseSwiftDoc),
    parameters: parametersOf(source, node),
    returnType: arrow && headOf(source, node, childOf(node, 'type_constraints') ?? end, arrow.endIndex),
    throws: thrown && [typed ?? 'Error'],
    decorators,
    deprecated: deprecationIn(decorators),
  };
  const names = namesOf(node);
  const signature = names.length > 1 ? head(body) : withValue(source, head(end), value);
  return names.map((nameNode) => ({ ...shared, name: nameNode.text.replaceAll('`', ''), nameNode, signature }));
}

/** The types that are not public, each after the name of its module. */
const internalTypes = perObject((project: Project) => {
  const files = [...project.files.values()].filter(({ language }) => language === 'swift');
  const names = (list: 'symbols' | 'hidden'): string[] =>
    files.flatMap((file) => file[list].map((symbol) => qualified(file.package, qualifiedName(symbol))));
  const shown = new Set(names('symbols'));
  return new Set(names('hidden').filter((name) => !shown.has(name)));
});

export const swift: Language = {
  id: 'swift',
  grammars: { '.swift': 'swift' },
  prepare: prepareSwift,
  read(source) {
    const declarations: Declaration[] = [];
    visitScopes(source, query, bodies, (node, scope) => {
      const access = childrenOf(childOf(node, 'modifiers'), 'visibility_modifier').find(({ text }) => !/\(/.test(text));
      const isPublic = access ? /public|open/.test(access.text) : scope.isPublicByDefault || node.type === 'enum_entry';
      const keyword = node.childForFieldName('declaration_kind')?.text;
      const name = qualified(scope.name, node.childForFieldName('name')?.text.replace(/<.*|`/g, '') ?? '');
      if (keyword === 'extension') return access && !isPublic ? undefined : { name, isPublicByDefault: isPublic };
      if (!isPublic && !keyword) return undefined;
      declarations.push(...declarationsAt(source, node, scope.name).map((each) => ({ ...each, hidden: !isPublic })));
      return keyword && isPublic ? { name, isPublicByDefault: keyword === 'protocol' } : undefined;
    });
    return {
      declarations: withoutRepeats(declarations, ({ node, signature }) => `${node.parent?.id} ${signature}`),
      imports: captured(source, '(import_declaration (identifier) @name)').map((name) => importAt(name, name.text)),
      package: /(?:^|\/)Sources\/([^/]+)\//.exec(source.path)?.[1],
    };
  },
  resolve: ({ specifier }, _from, project) => project.inPackage(specifier.replace(/\..*/, '')),
  // An extension's members are no more public than the type, which another file may declare.
  link: (file, project) =>
    file.symbols.filter(({ parent }) => {
      const owners = parent?.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')) ?? [];
      return !owners.some((owner) => internalTypes(project).has(qualified(file.package, owner)));
    }),
};

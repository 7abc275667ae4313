import type { Node } from 'web-tree-sitter';
import type { Declaration, Source } from '../../language';
import { qualifiedName } from '../../symbols';
import { fitsSignature } from '../../tokens';
import type { SymbolKind } from '../../types';
import { jsDoc } from './docs';
import { callable, isFunction, typeOf, unwrapped } from './functions';
import { membersOf, nameOf } from './members';

const TYPES: Record<string, SymbolKind> = {
  class: 'class',
  class_declaration: 'class',
  abstract_class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  internal_module: 'namespace',
  module: 'namespace',
};

/** A name and the statement that declares it, which its doc comment stands above. */
export interface Binding {
  name: string;
  statement: Node;
  nameNode?: Node | null;
  parent?: string;
}

const base = ({ name, statement, nameNode, parent }: Binding, source: Source): Omit<Declaration, 'kind'> => ({
  name,
  parent,
  node: statement,
  nameNode,
  doc: jsDoc(statement, source),
});

function namespaceMembers(body: Node | null, parent: string, isAmbient: boolean, source: Source): Declaration[] {
  const statements = body?.namedChildren.filter(({ type }) => isAmbient || type === 'export_statement') ?? [];
  return statements.flatMap((statement) => declared(statement, source, parent));
}

function typeWithMembers(node: Node, kind: SymbolKind, binding: Binding, source: Source): Declaration[] {
  const body = node.childForFieldName('body');
  const own = node.childrenForFieldName('decorator');
  const marks =
    binding.statement.id === node.id ? own : [...binding.statement.childrenForFieldName('decorator'), ...own];
  const code = source.code({ start: own.at(-1)?.endIndex ?? node.startIndex, end: body?.startIndex ?? node.endIndex });
  const isNamed = node.childForFieldName('name') || binding.name === 'default';
  const signature = isNamed ? code : `class ${binding.name}${code.slice('class'.length)}`;
  const parent = qualifiedName(binding);
  const isAmbient = /\.d\.[cm]?ts$/.test(source.path) || node.parent?.type === 'ambient_declaration';
  return [
    { ...base(binding, source), kind, body, signature, decorators: marks.map((mark) => source.code(mark)) },
    ...(kind === 'namespace' ? namespaceMembers(body, parent, isAmbient, source) : membersOf(body, parent, source)),
  ];
}

function objectsIn(type: Node | null): Node[] {
  if (type?.type === 'intersection_type') return type.namedChildren.flatMap(objectsIn);
  return type?.type === 'object_type' ? [type] : [];
}

/** `type A = B & { … }` has members as an interface does. Its signature keeps a literal that holds anything else. */
function alias(node: Node, binding: Binding, source: Source): Declaration[] {
  const value = node.childForFieldName('value');
  const objects = objectsIn(value);
  const isListed = ({ namedChildren: parts }: Node): boolean =>
    parts.length > 0 && parts.every(({ type }) => /^((property|method)_signature|comment)$/.test(type));
  const signature = objects
    .filter(isListed)
    .reduce((code, object) => code.replace(source.code(object), '{ … }'), source.code(node))
    .replace(/ ?;$/, '')
    .replace('= | ', '= ');
  return [
    { ...base(binding, source), kind: 'type', signature, body: objects.length > 0 ? value : undefined },
    ...objects.flatMap((object) => membersOf(object, qualifiedName(binding), source)),
  ];
}

function functionOf(node: Node, binding: Binding, source: Source): Declaration {
  const tokens = node.children.map(({ type }) => type);
  const keyword = `${tokens.includes('async') ? 'async ' : ''}function${tokens.includes('*') ? '*' : ''} `;
  const head = binding.name === 'default' ? keyword : keyword + binding.name;
  return { ...base(binding, source), kind: 'function', ...callable(node, head, source) };
}

/** What a name is, judged by the value that it is given. `head` is the code before the `=`. */
export function valued(binding: Binding, written: Node | null, head: string, source: Source): Declaration[] {
  const value = unwrapped(written);
  if (value?.type === 'class') return typeWithMembers(value, 'class', binding, source);
  if (value && isFunction(value)) {
    const found = functionOf(value, binding, source);
    return [head.includes(':') ? { ...found, signature: head } : found];
  }
  const code = written ? source.code(written) : '';
  const signature = code && fitsSignature(code) ? `${head} = ${code}` : head;
  return [
    { ...base(binding, source), kind: /^(let|var) /.test(head) ? 'variable' : 'constant', signature, body: written },
  ];
}

function boundNames(pattern: Node | null): Node[] {
  if (!pattern || pattern.type.includes('identifier')) return pattern ? [pattern] : [];
  const inner = pattern.childForFieldName('value') ?? pattern.childForFieldName('left');
  return (inner ? [inner] : pattern.namedChildren).flatMap(boundNames);
}

function variables(node: Node, statement: Node, parent: string | undefined, source: Source): Declaration[] {
  return node.namedChildren.flatMap((declarator) => {
    const pattern = declarator.childForFieldName('name');
    const type = typeOf(declarator, 'type', source);
    const value = pattern?.type === 'identifier' ? declarator.childForFieldName('value') : null;
    return boundNames(pattern).flatMap((nameNode) => {
      const head = `${node.firstChild?.text} ${nameNode.text}${type && nameNode.id === pattern?.id ? `: ${type}` : ''}`;
      return valued({ name: nameNode.text, statement, nameNode, parent }, value, head, source);
    });
  });
}

/** What a statement declares, with its members. */
export function declared(statement: Node, source: Source, parent?: string): Declaration[] {
  let node = statement.childForFieldName('declaration') ?? statement;
  if (/^(ambient_declaration|expression_statement)$/.test(node.type)) node = node.firstNamedChild ?? node;
  if (/^(lexical|variable)_declaration$/.test(node.type)) return variables(node, statement, parent, source);
  const nameNode = node.childForFieldName('name');
  if (!nameNode) return [];
  const binding = { name: nameOf(nameNode), statement, nameNode, parent };
  const kind = TYPES[node.type];
  if (kind) return typeWithMembers(node, kind, binding, source);
  if (isFunction(node)) return [functionOf(node, binding, source)];
  return node.type === 'type_alias_declaration' ? alias(node, binding, source) : [];
}

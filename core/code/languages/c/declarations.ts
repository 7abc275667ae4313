import type { Node } from 'web-tree-sitter';
import { docFrom } from '../../doc-comments';
import { parseTags } from '../../doc-tags';
import type { Declaration, Doc, Source } from '../../language';
import type { Parameter } from '../../types';
import { childrenOf, commentAfter, commentsAbove, fieldsOf, headOf } from '../shared/declarations';

const LONGEST_MACRO = 100;

function docOf(source: Source, node: Node, trailing = commentAfter(source, node)): Doc | undefined {
  const above = commentsAbove(source, node).filter(({ text }) => !/copyright|SPDX-|[@\\]file\b/i.test(text));
  const after = trailing.map((each) => ({ ...each, text: each.text.replace(/^(.{3})</, '$1') }));
  return docFrom(above.length > 0 ? above : after, parseTags);
}

/** Digs through pointers, arrays and brackets to the name. It names a function if a parameter list is next to it. */
function unwrap(declarator: Node | null): { name?: Node; call?: Node } {
  let call: Node | undefined;
  for (let node: Node | null = declarator; node;) {
    if (/identifier$|^primitive_type$/.test(node.type)) return { name: node, call };
    if (node.type === 'function_declarator') call = node;
    else if (node.type === 'pointer_declarator') call = undefined;
    const isWrapper = /^(parenthesized|attributed)_declarator$/.test(node.type);
    node =
      node.childForFieldName('declarator') ??
      (isWrapper ? (node.namedChildren.find(({ isExtra }) => !isExtra) ?? null) : null);
  }
  return {};
}

function parametersOf(source: Source, call: Node | undefined): Parameter[] {
  return childrenOf(call?.childForFieldName('parameters'), 'parameter_declaration', 'variadic_parameter')
    .filter(({ text }) => text !== 'void')
    .map((parameter) => {
      if (parameter.type === 'variadic_parameter') return { name: '...' };
      const { name } = unwrap(parameter.childForFieldName('declarator'));
      const rest = name ? headOf(source, parameter, null, name.endIndex) : '';
      return { name: name?.text ?? '', type: headOf(source, parameter, name) + rest };
    });
}

/** Attributes and the macros that stand for them come before the node if they were masked. */
function deprecationOf(source: Source, node: Node, until: Node | null): string | undefined {
  const masked = source.commentsBefore(node).find(({ start }) => source.text[start] !== '/');
  const head = source.text.slice(masked?.start ?? node.startIndex, until?.startIndex ?? node.endIndex);
  const notice = /(?:DEPRECATED\w*|(?<=\(|\[\[)_*deprecated_*\b)(?:\s*\(\s*"([^"]*)")?/.exec(head);
  return notice ? (notice[1] ?? '') : undefined;
}

/** The functions, variables, typedefs or fields that one declaration names. */
export function namesAt(source: Source, node: Node, parent?: string): Declaration[] {
  const declarators = fieldsOf(node, 'declarator');
  const members = node.childForFieldName('type')?.childForFieldName('body');
  const body = node.childForFieldName('body');
  const base = headOf(source, node, members ?? declarators[0]);
  const doc = docOf(source, node);
  return declarators.flatMap((declarator) => {
    const { name, call } = unwrap(declarator);
    if (!name) return [];
    const isType = node.type === 'type_definition';
    const isConstant = /\bconst\b/.test(base);
    const value = declarator.childForFieldName('value');
    const start = declarators.length > 1 || members ? undefined : node.startIndex;
    const own = headOf(source, declarator, value, start);
    const result = `${base} ${headOf(source, declarator, name)}`.replace(/\b(extern|static|inline) /g, '').trim();
    const callback = isType ? declarator.descendantsOfType('function_declarator')[0] : undefined;
    return {
      name: name.text,
      kind: isType ? 'type' : parent ? 'property' : call ? 'function' : isConstant ? 'constant' : 'variable',
      parent,
      node,
      nameNode: name,
      body: body ?? members,
      signature: start === undefined ? `${base} ${members ? '{ … } ' : ''}${own}` : own,
      doc,
      parameters: parametersOf(source, call ?? callback),
      returnType: call && !isType ? result : undefined,
      deprecated: deprecationOf(source, node, body ?? members ?? null),
    };
  });
}

export function macroAt(source: Source, node: Node): Declaration {
  const nameNode = node.childForFieldName('name');
  const list = node.childForFieldName('parameters');
  const value = node.childForFieldName('value');
  const head = source.code({ start: node.startIndex, end: (list ?? nameNode ?? node).endIndex });
  // The grammar counts a line comment as part of the value.
  const [, code = '', note] = /^((?:"(?:\\.|[^"\\])*"|(?!\/\/)[^])*)(\/\/.*)?/.exec(value?.text ?? '') ?? [];
  const whole = `${head} ${code.replace(/(\\\r?\n|\s)+/g, ' ')}`.trim();
  const trailing = value && (note ? { text: note, start: value.endIndex - note.length, end: value.endIndex } : null);
  const after = trailing ? [trailing] : commentAfter(source, value ?? list ?? nameNode ?? node);
  return {
    name: nameNode?.text ?? '',
    kind: 'macro',
    node,
    body: value,
    signature: list || whole.length > LONGEST_MACRO ? head : whole,
    doc: docOf(source, node, after),
    parameters: childrenOf(list, 'identifier', '...').map(({ text }) => ({ name: text })),
  };
}

export function enumeratorAt(source: Source, node: Node, parent?: string): Declaration {
  return { name: node.childForFieldName('name')?.text ?? '', kind: 'constant', parent, node, doc: docOf(source, node) };
}

/** A struct, union or enum. A typedef's name comes before its tag, since that is what callers write. */
export function compositeAt(source: Source, node: Node): Declaration | undefined {
  const statement = node.parent && /definition$|^declaration$/.test(node.parent.type) ? node.parent : node;
  const aliases = statement.type === 'type_definition' ? fieldsOf(statement, 'declarator') : [];
  const alias = aliases.find(({ type }) => type === 'type_identifier');
  const nameNode = alias ?? node.childForFieldName('name');
  const body = node.childForFieldName('body');
  if (!nameNode) return undefined;
  return {
    name: nameNode.text,
    kind: node.type === 'enum_specifier' ? 'enum' : 'struct',
    node: statement,
    nameNode,
    body,
    signature: alias ? `${headOf(source, statement, body)} { … } ${alias.text}` : headOf(source, node, body),
    doc: docOf(source, statement),
  };
}

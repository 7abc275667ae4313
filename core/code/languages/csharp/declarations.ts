import type { Node } from 'web-tree-sitter';
import { docFrom } from '../../doc-comments';
import type { Declaration, Source } from '../../language';
import type { Parameter, SymbolKind } from '../../types';
import {
  childOf,
  childrenOf,
  codeOf,
  headOf,
  markedCommentsAbove,
  recordProperty,
  withValue,
} from '../shared/declarations';
import { parseXmlDoc } from './doc';

export const modifiersOf = (node: Node): string[] => childrenOf(node, 'modifier').map((modifier) => modifier.text);

const valueOf = (node: Node): Node | null | undefined => childOf(node, '=')?.nextNamedSibling;
const afterAttributes = (node: Node): number | undefined => childrenOf(node, 'attribute_list').at(-1)?.endIndex;
const parameterList = (node: Node): Node | undefined => childOf(node, 'parameter_list', 'bracketed_parameter_list');

function parametersOf(source: Source, node: Node): Parameter[] {
  return childrenOf(parameterList(node), 'parameter').map((parameter) => {
    const name = parameter.childForFieldName('name');
    // A masked `params` lies between the comma and the node.
    const type = headOf(source, parameter, name, afterAttributes(parameter) ?? parameter.previousSibling?.endIndex);
    return { name: name?.text ?? '', type, default: codeOf(source, valueOf(parameter)) };
  });
}

function nameOf(source: Source, node: Node): string {
  if (node.type === 'indexer_declaration') return 'this[]';
  const operator = node.childForFieldName(node.type === 'conversion_operator_declaration' ? 'type' : 'operator');
  return operator ? `operator ${source.code(operator)}` : (node.childForFieldName('name')?.text ?? '');
}

/** The accessors that a caller may use, as in ` { get; init; }`. */
function accessorsOf(source: Source, node: Node): string {
  if (!['property_declaration', 'indexer_declaration'].includes(node.type)) return '';
  const accessors = childrenOf(childOf(node, 'accessor_list'), 'accessor_declaration')
    .map((each) => headOf(source, each, each.childForFieldName('body'), afterAttributes(each)))
    .filter((accessor) => !/private|^internal (?!protected)/.test(accessor));
  return ` { ${accessors.join('; ') || 'get'}; }`;
}

export function declarationsAt(source: Source, node: Node, kind: SymbolKind, parent?: string): Declaration[] {
  const attributes = childrenOf(node, 'attribute_list').flatMap((list) => childrenOf(list, 'attribute'));
  const obsolete = attributes.find((each) => /^(System\.)?Obsolete(Attribute)?\b/.test(each.text));
  const reason = obsolete?.descendantsOfType('string_literal_content').map((part) => part.text);
  const shared = {
    kind,
    parent,
    node,
    doc: docFrom(markedCommentsAbove(source, node), parseXmlDoc),
    decorators: attributes.map((attribute) => `[${source.code(attribute)}]`),
    deprecated: reason?.join(''),
  };
  const head = (until?: Node): string => headOf(source, node, until, afterAttributes(node));

  const variables = childrenOf(childOf(node, 'variable_declaration'), 'variable_declarator');
  if (variables.length > 0) {
    const words = modifiersOf(node);
    const isConstant = words.includes('const') || (words.includes('static') && words.includes('readonly'));
    return variables.map((variable) => {
      const name = nameOf(source, variable);
      const signature = withValue(source, `${head(variables[0])} ${name}`, valueOf(variable));
      return { ...shared, kind: isConstant ? 'constant' : kind, name, nameNode: variable, signature };
    });
  }
  const body = node.childForFieldName('body') ?? childOf(node, 'accessor_list', 'arrow_expression_clause');
  const declaration = {
    ...shared,
    name: nameOf(source, node),
    nameNode: node.childForFieldName('name') ?? parameterList(node),
    body,
    signature: head(childOf(node, 'constructor_initializer') ?? body) + accessorsOf(source, node),
    parameters: parametersOf(source, node),
    returnType: codeOf(source, node.childForFieldName('returns') ?? node.childForFieldName('type')),
  };
  const components = node.type === 'record_declaration' ? childrenOf(parameterList(node), 'parameter') : [];
  return [declaration, ...components.map((component) => recordProperty(declaration, component))];
}

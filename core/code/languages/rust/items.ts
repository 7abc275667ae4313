import type { Node } from 'web-tree-sitter';
import { docFrom } from '../../doc-comments';
import type { Comment, Declaration, Doc, Source } from '../../language';
import { commentAt } from '../../source';
import type { Parameter, SymbolKind } from '../../types';
import { childOf, childrenOf, codeOf, headOf, withValue } from '../shared/declarations';
import { parseRustDoc } from './doc';

export const FOR_TESTS = /^#!?\[(test\]|cfg\((all\()?test\b)/;
const COMMENTS = ['line_comment', 'block_comment'];

/** The attributes and doc comments above an item, which the grammar makes its siblings. */
export function preambleOf(source: Source, node: Node): { attributes: string[]; comments: Comment[] } {
  const attributes: string[] = [];
  const comments: Comment[] = [];
  for (let above = node.previousNamedSibling; above; above = above.previousNamedSibling) {
    if (above.type === 'attribute_item') attributes.push(source.code(above));
    else if (!COMMENTS.includes(above.type)) break;
    else if (above.childForFieldName('outer')) comments.push(commentAt(above, source.text));
  }
  return { attributes: attributes.reverse(), comments: comments.reverse() };
}

/** The `//!` comments of a file or a module's body. */
export function innerDoc(source: Source, node: Node | null): Doc | undefined {
  const inner = childrenOf(node, ...COMMENTS).filter((comment) => comment.childForFieldName('inner'));
  const comments = inner.map((each) => commentAt(each, source.text));
  return docFrom(comments, parseRustDoc);
}

function parametersOf(source: Source, node: Node): Parameter[] {
  return childrenOf(node.childForFieldName('parameters'), 'parameter')
    .map((parameter) => ({
      name: codeOf(source, parameter.childForFieldName('pattern')) ?? '_',
      type: codeOf(source, parameter.childForFieldName('type')),
    }))
    .filter(({ name }) => name !== 'self');
}

function deprecationIn(attributes: string[]): string | undefined {
  const notice = attributes.find((attribute) => /^#\[deprecated\b/.test(attribute));
  return notice && (/(?:note|deprecated) ?= ?"((?:\\.|[^"\\])*)"/.exec(notice)?.[1] ?? '');
}

export function itemAt(
  source: Source,
  node: Node,
  kind: SymbolKind,
  { attributes, comments }: ReturnType<typeof preambleOf>,
): Declaration {
  const block = node.childForFieldName('body');
  const isPartOfSignature = node.type === 'enum_variant' || block?.type === 'ordered_field_declaration_list';
  const body = isPartOfSignature ? null : block;
  const value = node.childForFieldName('value');
  const rules = kind === 'macro' ? childOf(node, '{', '(', '[') : null;
  const result = node.childForFieldName('return_type');
  const doc = docFrom(comments, parseRustDoc) ?? (kind === 'namespace' ? innerDoc(source, body) : undefined);
  const isResult = result?.childForFieldName('type')?.text.endsWith('Result');
  const error = isResult ? codeOf(source, result?.childForFieldName('type_arguments')?.namedChildren[1]) : undefined;
  const described = doc?.throws?.find(({ type }) => !type);
  if (described) described.type = error;
  return {
    name: node.childForFieldName('name')?.text ?? '',
    kind,
    node,
    body,
    signature: withValue(source, headOf(source, node, body ?? value ?? rules), value),
    doc,
    parameters: parametersOf(source, node),
    returnType: codeOf(source, result),
    throws: error ? [error] : [],
    decorators: attributes,
    deprecated: deprecationIn(attributes),
  };
}

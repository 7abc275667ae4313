import type { Node } from 'web-tree-sitter';
import type { Declaration, Source } from '../../language';
import { qualifiedName } from '../../symbols';
import type { Parameter } from '../../types';
import { codeOf, escapingErrors } from '../shared/declarations';

const THROWN = '(throw_statement (new_expression constructor: (_) @type)) @throw';
const FUNCTION = /^(arrow_function|(generator_)?function(_expression|_declaration|_signature)?|method_definition)$/;
const COMPONENT_WRAPPER = /^(React\.)?(memo|forwardRef)$/;
const WRAPPER = /^(parenthesized|as|satisfies|non_null)_expression$/;

export const isFunction = (node: Node): boolean => FUNCTION.test(node.type);

/** An expression without brackets, casts and React's wrappers for components. */
export function unwrapped(node: Node | null): Node | null {
  if (node?.type === 'call_expression' && COMPONENT_WRAPPER.test(node.childForFieldName('function')?.text ?? ''))
    return unwrapped(node.childForFieldName('arguments')?.firstNamedChild ?? null);
  return node && WRAPPER.test(node.type) ? unwrapped(node.firstNamedChild) : node;
}

export const typeOf = (node: Node, field: string, source: Source): string | undefined =>
  codeOf(source, node.childForFieldName(field))?.replace(/^: ?/, '');

function parameterOf(node: Node, source: Source): Parameter {
  const pattern = node.childForFieldName('pattern') ?? node.childForFieldName('left') ?? node;
  const value = node.childForFieldName('value') ?? node.childForFieldName('right');
  return {
    name: source.code(pattern),
    type: typeOf(node, 'type', source),
    default: codeOf(source, value),
    optional: node.type === 'optional_parameter' || undefined,
  };
}

/** An inner function's errors are its own, and a `try` might catch one. */
const stopsError = (node: Node): boolean =>
  isFunction(node) || (node.type === 'statement_block' && !!node.parent?.childForFieldName('handler'));

/** What anything with parameters has. `head` is the code before its type parameters. */
export function callable(node: Node, head: string, source: Source): Partial<Declaration> {
  const [generics, list, lone, body] = ['type_parameters', 'parameters', 'parameter', 'body'].map((field) =>
    node.childForFieldName(field),
  );
  const nodes = lone ? [lone] : (list?.namedChildren.filter(({ type }) => type !== 'comment') ?? []);
  const returnType = typeOf(node, 'return_type', source);
  const parameters = list ? source.code(list) : `(${lone?.text ?? ''})`;
  return {
    body,
    signature: `${head}${generics ? source.code(generics) : ''}${parameters}${returnType ? `: ${returnType}` : ''}`,
    parameters: nodes.map((each) => parameterOf(each, source)).filter(({ name }) => name !== 'this'),
    returnType,
    throws: body?.text.includes('throw new ') ? escapingErrors(source, THROWN, body, stopsError) : [],
  };
}

/** Overloads, a getter and its setter, and the parts of a merged declaration are each one symbol. */
export function mergeRepeats(declarations: Declaration[]): Declaration[] {
  const merged = new Map<string, Declaration>();
  for (const next of declarations) {
    const isStatic = /^(public )?static /.test(next.signature ?? '');
    const key = `${qualifiedName(next)} ${next.kind} ${isStatic}`;
    const first = merged.get(key);
    const isOverloaded = first && !first.body && next.kind !== 'property' && next.parameters;
    if (isOverloaded) {
      // The implementation's own signature cannot be called.
      const overloads = first.overloads ?? [first.signature ?? ''];
      if (!next.body) overloads.push(next.signature ?? '');
      merged.set(key, { ...first, overloads, body: next.body, throws: next.throws, doc: first.doc ?? next.doc });
    } else merged.set(key, first ? { ...first, doc: first.doc ?? next.doc } : next);
  }
  return [...merged.values()];
}

import type * as t from '@babel/types';
import { evaluate } from './expressions';
import { getMember, spreadInto } from './members';
import type { Scope } from './scope';
import { dict, isDict, type Dict, type Value } from './values';

const MARK = 'jsx';

/** What JSX gives. `type` is a tag's name, a component, or null for a fragment. Components are not called yet. */
export interface JsxElement extends Dict {
  props: Dict;
}

export const jsxElement = (type: Value, props: Dict = dict()): JsxElement =>
  dict({ $$typeof: MARK, type, props }) as JsxElement;

export const isJsxElement = (value: Value): value is JsxElement =>
  isDict(value) && value.$$typeof === MARK && isDict(value.props);

export function evaluateJsx(node: t.JSXElement | t.JSXFragment, scope: Scope): JsxElement {
  const opener = node.type === 'JSXElement' ? node.openingElement : undefined;
  const props = dict();
  for (const attribute of opener?.attributes ?? []) {
    if (attribute.type === 'JSXSpreadAttribute') spreadInto(scope.run, props, evaluate(attribute.argument, scope));
    else if (attribute.name.type === 'JSXIdentifier')
      props[attribute.name.name] = attribute.value ? contentOf(attribute.value, scope)[0] : true;
  }
  const children = node.children.flatMap((child) => contentOf(child, scope));
  if (children.length > 0) props.children = children.length === 1 ? children[0] : children;
  return jsxElement(opener ? typeOf(opener.name, scope) : null, props);
}

function typeOf(name: t.JSXOpeningElement['name'], scope: Scope, isOwner = false): Value {
  if (name.type === 'JSXNamespacedName') return scope.run.unknown('Galley does not read tags with a namespace');
  if (name.type === 'JSXMemberExpression')
    return getMember(scope.run, typeOf(name.object, scope, true), name.property.name);
  return !isOwner && /^[a-z]/.test(name.name) ? name.name : scope.read(name.name);
}

function contentOf(node: t.Node, scope: Scope): Value[] {
  if (node.type === 'JSXText') {
    // JSX drops the space around a line break, and joins the lines that are left with one space.
    const lines = node.value.split(/\r?\n/);
    const trimmed = lines.map((line, index) => {
      const started = index > 0 ? line.trimStart() : line;
      return index < lines.length - 1 ? started.trimEnd() : started;
    });
    const text = trimmed.filter(Boolean).join(' ');
    return text === '' ? [] : [text];
  }
  const inner = node.type === 'JSXExpressionContainer' ? node.expression : node;
  return inner.type === 'JSXEmptyExpression' ? [] : [evaluate(inner, scope)];
}

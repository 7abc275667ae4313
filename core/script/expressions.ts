import type * as t from '@babel/types';
import { attempt } from '../model/errors';
import { evaluateJsx } from './jsx';
import { getMember, itemsOf, setMember, spreadInto } from './members';
import { binary, logical, unary } from './operators';
import type { Scope } from './scope';
import { makeFunction } from './statements';
import { Callable, dict, firstUnknown, isDict, toText, Unknown, UNKNOWN_SPREAD, type Dict, type Value } from './values';

type Member = t.MemberExpression | t.OptionalMemberExpression;
type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

export function visit(node: t.Node, { run, module }: Scope): void {
  run.step();
  const line = node.loc?.start.line ?? 1;
  if (run.place.line !== line || run.place.file !== module.file) run.place = { file: module.file, line };
}

export function evaluate(node: t.Node, scope: Scope): Value {
  const { run } = scope;
  visit(node, scope);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'RegExpLiteral':
      return makeRegExp(scope.run, node.pattern, node.flags);
    case 'TemplateLiteral':
      return node.quasis.reduce<Value>((text, quasi, index) => {
        const expression = node.expressions[index];
        const before = binary(run, '+', text, quasi.value.cooked ?? '');
        return expression ? binary(run, '+', before, evaluate(expression, scope)) : before;
      }, '');
    case 'Identifier':
      return scope.read(node.name);
    case 'ThisExpression':
      return scope.read('this');
    case 'MetaProperty':
      return scope.module.meta;
    case 'ArrayExpression':
      return evaluateList(node.elements, scope);
    case 'ObjectExpression':
      return evaluateObject(node, scope);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return makeFunction(node, scope);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return readMember(node, evaluate(node.object, scope), scope);
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return evaluateCall(node, scope);
    case 'JSXElement':
    case 'JSXFragment':
      return evaluateJsx(node, scope);
    case 'ImportExpression': {
      const specifier = evaluate(node.source, scope);
      return specifier instanceof Unknown ? specifier : scope.module.importModule(toText(specifier));
    }
    case 'AwaitExpression':
      return evaluate(node.argument, scope);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return evaluate(node.expression, scope);
    case 'SequenceExpression':
      return evaluateList(node.expressions, scope).at(-1);
    case 'ConditionalExpression': {
      const test = evaluate(node.test, scope);
      return test instanceof Unknown ? test : evaluate(test ? node.consequent : node.alternate, scope);
    }
    case 'LogicalExpression':
      return logical(node.operator, evaluate(node.left, scope), () => evaluate(node.right, scope));
    case 'BinaryExpression':
      return binary(run, node.operator, evaluate(node.left, scope), evaluate(node.right, scope));
    case 'UnaryExpression':
      return evaluateUnary(node, scope);
    case 'UpdateExpression': {
      const before = evaluate(node.argument, scope);
      const after = binary(run, '-', before, node.operator === '++' ? -1 : 1);
      bind(node.argument, after, scope);
      return node.prefix ? after : before;
    }
    case 'AssignmentExpression':
      return evaluateAssignment(node, scope);
    default:
      return run.unknown(`Galley does not read this kind of code (${node.type})`);
  }
}

export function makeRegExp(run: Scope['run'], pattern: string, flags: string): Value {
  return attempt(() => new RegExp(pattern, flags)) ?? run.fail('it has a regular expression that is not valid');
}

/** Gives a value to a pattern. Its names are declared in `declareIn`, or assigned where that is absent. */
export function bind(pattern: t.Node, value: Value, scope: Scope, declareIn?: Scope): void {
  const { run } = scope;
  switch (pattern.type) {
    case 'Identifier':
      return declareIn ? declareIn.declare(pattern.name, value) : scope.write(pattern.name, value);
    case 'MemberExpression':
      return setMember(run, evaluate(pattern.object, scope), keyOf(pattern.property, pattern.computed, scope), value);
    case 'AssignmentPattern':
      return bind(pattern.left, value === undefined ? evaluate(pattern.right, scope) : value, scope, declareIn);
    case 'ArrayPattern': {
      const items = itemsOf(run, value);
      return pattern.elements.forEach((element, index) => {
        if (element?.type === 'RestElement') bind(element.argument, items.slice(index), scope, declareIn);
        else if (element) bind(element, value instanceof Unknown ? value : items[index], scope, declareIn);
      });
    }
    case 'ObjectPattern': {
      const rest = dict();
      if (pattern.properties.at(-1)?.type === 'RestElement') spreadInto(run, rest, value);
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') return bind(property.argument, rest, scope, declareIn);
        const key = keyOf(property.key, property.computed, scope);
        Reflect.deleteProperty(rest, toText(key));
        bind(property.value, getMember(run, value, key), scope, declareIn);
      }
    }
  }
}

function keyOf(key: t.Node, computed: boolean, scope: Scope): Value {
  return !computed && key.type === 'Identifier' ? key.name : evaluate(key, scope);
}

function readMember(node: Member, owner: Value, scope: Scope): Value {
  if (node.type === 'OptionalMemberExpression' && (owner === undefined || owner === null)) return undefined;
  return getMember(scope.run, owner, keyOf(node.property, node.computed, scope));
}

function evaluateList(nodes: (t.Node | null)[], scope: Scope): Value[] {
  const items = nodes.flatMap((node) => {
    if (node?.type === 'SpreadElement') return itemsOf(scope.run, evaluate(node.argument, scope));
    return [node ? evaluate(node, scope) : undefined];
  });
  return scope.run.sized(items);
}

function evaluateObject(node: t.ObjectExpression, scope: Scope): Dict {
  const object = dict();
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      spreadInto(scope.run, object, evaluate(property.argument, scope));
      continue;
    }
    const key = keyOf(property.key, property.computed, scope);
    const value = property.type === 'ObjectMethod' ? makeFunction(property, scope) : evaluate(property.value, scope);
    const isGetter = property.type === 'ObjectMethod' && property.kind === 'get';
    if (key instanceof Unknown) object[UNKNOWN_SPREAD] = key;
    else object[toText(key)] = isGetter ? scope.run.call(value, [], object) : value;
  }
  return object;
}

function evaluateCall(node: Call, scope: Scope): Value {
  const { run } = scope;
  const member = node.callee.type.endsWith('MemberExpression') ? (node.callee as Member) : undefined;
  const self = member && evaluate(member.object, scope);
  const callee = member ? readMember(member, self, scope) : evaluate(node.callee, scope);
  if (node.type === 'OptionalCallExpression' && (callee === undefined || callee === null)) return undefined;
  const args = evaluateList(node.arguments, scope);
  const method = member?.property.type === 'Identifier' ? member.property.name : '';
  visit(node, scope);
  // An async function gives its result at once, so any value may be standing in for a promise.
  if (callee === undefined && method === 'then') return run.call(args[0], [self]);
  if (callee === undefined && (method === 'catch' || method === 'finally')) return self;
  if (self instanceof Unknown && method === 'forEach' && args[0] instanceof Callable) {
    return run.doubting(self, () => run.call(args[0], [self]));
  }
  return run.call(callee, args, self);
}

function evaluateUnary({ operator, argument }: t.UnaryExpression, scope: Scope): Value {
  if (operator === 'typeof' && argument.type === 'Identifier' && !scope.has(argument.name)) return 'undefined';
  if (operator !== 'delete') return unary(scope.run, operator, evaluate(argument, scope));
  if (argument.type !== 'MemberExpression') return true;
  const owner = evaluate(argument.object, scope);
  const key = keyOf(argument.property, argument.computed, scope);
  const doubt = firstUnknown([scope.run.doubt, key]);
  if (doubt) setMember(scope.run, owner, key, doubt);
  return doubt ?? (isDict(owner) && Reflect.deleteProperty(owner, toText(key)));
}

function evaluateAssignment(node: t.AssignmentExpression, scope: Scope): Value {
  const operator = node.operator.slice(0, -1);
  const right = (): Value => evaluate(node.right, scope);
  let value: Value;
  if (operator === '') value = right();
  else if (['&&', '||', '??'].includes(operator)) value = logical(operator, evaluate(node.left, scope), right);
  else value = binary(scope.run, operator, evaluate(node.left, scope), right());
  bind(node.left, value, scope);
  return value;
}

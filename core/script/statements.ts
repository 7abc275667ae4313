import type * as t from '@babel/types';
import { bind, evaluate, visit } from './expressions';
import { itemsOf } from './members';
import { Thrown } from './run';
import type { Scope } from './scope';
import { Callable, dict, firstUnknown, isDict, Unknown, type Value } from './values';

/** How a statement ended, where it did not simply finish. */
type Exit = { kind: 'return'; value: Value } | { kind: 'break' | 'continue' } | undefined;

export function makeFunction(node: t.Function, outer: Scope): Callable {
  const name = ('id' in node && node.id?.name) || '';
  const callable: Callable = new Callable((args, self) => {
    if (node.generator) return outer.run.unknown('Galley does not read generator functions');
    const scope = outer.child(true);
    if (node.type !== 'ArrowFunctionExpression') scope.declare('this', self);
    if (name) scope.declare(name, callable);
    node.params.forEach((param, index) => {
      if (param.type === 'RestElement') bind(param.argument, args.slice(index), scope, scope);
      else bind(param, args[index], scope, scope);
    });
    if (node.body.type !== 'BlockStatement') return evaluate(node.body, scope);
    const exit = executeBlock(node.body.body, scope);
    return exit?.kind === 'return' ? exit.value : undefined;
  }, name);
  return callable;
}

export function hoist(node: t.Node | null | undefined, scope: Scope): void {
  if (node?.type === 'FunctionDeclaration' && node.id) scope.declare(node.id.name, makeFunction(node, scope));
}

function executeBlock(body: t.Statement[], scope: Scope): Exit {
  for (const statement of body) hoist(statement, scope);
  for (const statement of body) {
    const exit = execute(statement, scope);
    if (exit) return exit;
  }
  return undefined;
}

export function execute(node: t.Node, scope: Scope): Exit {
  const { run } = scope;
  visit(node, scope);
  switch (node.type) {
    case 'ExpressionStatement':
      return void evaluate(node.expression, scope);
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        bind(id, init ? evaluate(init, scope) : undefined, scope, node.kind === 'var' ? scope.functionScope() : scope);
      }
      return undefined;
    case 'TSEnumDeclaration':
      return void scope.declare(node.id.name, enumOf(node, scope));
    case 'BlockStatement':
      return executeBlock(node.body, scope.child());
    case 'ReturnStatement':
      return { kind: 'return', value: node.argument ? evaluate(node.argument, scope) : undefined };
    case 'BreakStatement':
      return { kind: 'break' };
    case 'ContinueStatement':
      return { kind: 'continue' };
    case 'ThrowStatement':
      if (run.doubt) return undefined;
      if (run.catchers > 0) throw new Thrown(evaluate(node.argument, scope));
      return { kind: 'return', value: run.unknown('the program throws an error there') };
    case 'IfStatement': {
      const test = evaluate(node.test, scope);
      if (test instanceof Unknown) return executeInDoubt(test, [node.consequent, node.alternate], scope);
      const branch = test ? node.consequent : node.alternate;
      return branch ? execute(branch, scope) : undefined;
    }
    case 'SwitchStatement':
      return executeSwitch(node, scope.child());
    case 'ForOfStatement':
    case 'ForInStatement':
      return executeForEach(node, scope);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return executeLoop(node, scope.child());
    case 'TryStatement':
      return executeTry(node, scope);
    case 'LabeledStatement':
      return executeInDoubt(run.unknown('Galley does not read labelled loops'), [node.body], scope);
    default:
      return undefined;
  }
}

function enumOf(node: t.TSEnumDeclaration, scope: Scope): Value {
  const members = dict();
  let next = 0;
  for (const { id, initializer } of node.members) {
    const value = initializer ? evaluate(initializer, scope) : next;
    members[id.type === 'Identifier' ? id.name : id.value] = value;
    if (typeof value === 'number') next = value + 1;
  }
  return members;
}

/** Goes through code that may or may not run, so that whatever it would change becomes unknown. */
function executeInDoubt(doubt: Unknown, nodes: (t.Node | null | undefined)[], scope: Scope): Exit {
  // Recursion that waits on an unknown condition would never end.
  if (scope.run.doubt && scope.run.isDeep()) return { kind: 'return', value: doubt };
  const exits = scope.run.doubting(doubt, () => nodes.map((node) => node && execute(node, scope)));
  return exits.some((exit) => exit?.kind === 'return') ? { kind: 'return', value: doubt } : undefined;
}

function executeSwitch(node: t.SwitchStatement, scope: Scope): Exit {
  const subject = evaluate(node.discriminant, scope);
  const bodyFrom = (index: number): t.Statement[] => node.cases.slice(index).flatMap((each) => each.consequent);
  if (subject instanceof Unknown) return executeInDoubt(subject, bodyFrom(0), scope);
  const match = node.cases.findIndex(({ test }) => test && evaluate(test, scope) === subject);
  const start = match >= 0 ? match : node.cases.findIndex(({ test }) => !test);
  const exit = start >= 0 ? executeBlock(bodyFrom(start), scope) : undefined;
  return exit?.kind === 'break' ? undefined : exit;
}

function executeForEach(node: t.ForOfStatement | t.ForInStatement, outer: Scope): Exit {
  const subject = evaluate(node.right, outer);
  const keys = isDict(subject) || Array.isArray(subject) ? Object.keys(subject) : [];
  const items = node.type === 'ForOfStatement' || subject instanceof Unknown ? itemsOf(outer.run, subject) : keys;
  for (const item of items) {
    const scope = outer.child();
    if (node.left.type !== 'VariableDeclaration') bind(node.left, item, scope);
    else for (const { id } of node.left.declarations) bind(id, item, scope, scope);
    const doubt = firstUnknown([item]);
    const exit = doubt ? executeInDoubt(doubt, [node.body], scope) : execute(node.body, scope);
    if (exit?.kind === 'return') return exit;
    if (exit?.kind === 'break') break;
  }
  return undefined;
}

function executeLoop(node: t.ForStatement | t.WhileStatement | t.DoWhileStatement, scope: Scope): Exit {
  const { init, update } = node.type === 'ForStatement' ? node : { init: undefined, update: undefined };
  if (init) (init.type === 'VariableDeclaration' ? execute : evaluate)(init, scope);
  for (let skipsTest = node.type === 'DoWhileStatement'; ; skipsTest = false) {
    const test = scope.run.doubt ?? (skipsTest || !node.test || evaluate(node.test, scope));
    if (test instanceof Unknown) return executeInDoubt(test, [node.body], scope);
    const exit = test ? execute(node.body, scope) : { kind: 'break' as const };
    if (exit?.kind === 'return') return exit;
    if (exit?.kind === 'break') return undefined;
    if (update) evaluate(update, scope);
  }
}

function executeTry({ block, handler, finalizer }: t.TryStatement, scope: Scope): Exit {
  const { run } = scope;
  const catchers = run.catchers;
  let exit: Exit;
  try {
    if (handler) run.catchers++;
    exit = execute(block, scope);
  } catch (error) {
    if (!(error instanceof Thrown) || !handler) throw error;
    run.catchers = catchers;
    const inner = scope.child();
    if (handler.param) bind(handler.param, error.value, inner, inner);
    exit = execute(handler.body, inner);
  } finally {
    run.catchers = catchers;
  }
  return (finalizer && execute(finalizer, scope)) ?? exit;
}

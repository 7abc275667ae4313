import type { Run } from './run';
import { Callable, firstUnknown, isDict, isPrimitive, toText, Unknown, type Value } from './values';

/** These coerce primitives just as the program would, whatever the declared type. */
const COERCING: Record<string, (a: number, b: number) => Value> = {
  // eslint-disable-next-line eqeqeq -- this is the program's own loose comparison
  '==': (a, b) => a == b,
  // eslint-disable-next-line eqeqeq -- and so is this
  '!=': (a, b) => a != b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function binary(run: Run, operator: string, left: Value, right: Value): Value {
  const unknown = firstUnknown([left, right]);
  if (unknown) return unknown;
  if (operator === '===') return left === right;
  if (operator === '!==') return left !== right;
  if (operator === 'in') return isDict(right) && toText(left) in right;
  const [a, b] = [left, right].map((value) => (isPrimitive(value) ? value : toText(value))) as [number, number];
  const operate = COERCING[operator];
  return operate ? run.sized(operate(a, b)) : run.unknown(`Galley does not read the \`${operator}\` operator`);
}

export function unary(run: Run, operator: string, value: Value): Value {
  if (operator === 'void') return undefined;
  if (value instanceof Unknown) return value;
  if (operator === '!') return !value;
  if (operator === 'typeof') return value instanceof Callable ? 'function' : typeof value;
  return binary(run, operator === '~' ? operator : '*', operator === '-' ? -1 : 1, value);
}

export function logical(operator: string, left: Value, right: () => Value): Value {
  if (left instanceof Unknown) return left;
  if (operator === '&&') return left && right();
  return operator === '||' ? left || right() : (left ?? right());
}

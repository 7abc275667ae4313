import type { Run } from './run';
import { Callable, firstUnknown, isDict, isPrimitive, toText, Unknown, type Value } from './values';

export function binary(run: Run, operator: string, left: Value, right: Value): Value {
  const unknown = firstUnknown([left, right]);
  if (unknown) return unknown;
  if (operator === '===') return left === right;
  if (operator === '!==') return left !== right;
  if (operator === 'in') return isDict(right) && toText(left) in right;
  // The operators below coerce primitives just as the program would, whatever the declared type.
  const [a, b] = [left, right].map((value) => (isPrimitive(value) ? value : toText(value))) as [number, number];
  switch (operator) {
    case '==':
    case '!=':
      // eslint-disable-next-line eqeqeq -- this is the program's own loose comparison
      return (a == b) === (operator === '==');
    case '+':
      return run.sized(a + b);
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    case '**':
      return a ** b;
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    default:
      return run.unknown(`Galley does not read the \`${operator}\` operator`);
  }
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

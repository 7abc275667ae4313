import { arrayMethod } from './array-methods';
import type { Run } from './run';
import { stringMethod } from './string-methods';
import { Callable, functions, isDict, toText, Unknown, UNKNOWN_SPREAD, type Dict, type Value } from './values';

const INDEX = /^(0|[1-9]\d*)$/;

/** Every property read goes through here, and only listed names lead to a built-in. */
export function getMember(run: Run, owner: Value, key: Value): Value {
  if (owner instanceof Unknown) return owner;
  if (key instanceof Unknown) return key;
  const name = toText(key);
  if (owner === undefined || owner === null) return run.fail(`it reads \`${name}\` of a value that is not set`);
  if (isDict(owner)) {
    if (name in owner) return owner[name];
    return name === 'hasOwnProperty' ? new Callable(([other]) => toText(other) in owner) : undefined;
  }
  if (typeof owner === 'string' || Array.isArray(owner)) {
    if (name === 'length') return owner.length;
    if (INDEX.test(name)) return owner[Number(name)];
    return typeof owner === 'string' ? stringMethod(run, owner, name) : arrayMethod(run, owner, name);
  }
  if (owner instanceof Callable) return owner.properties[name];
  if (owner instanceof Set || owner instanceof Map) return name === 'size' ? owner.size : collection(run, owner)[name];
  if (owner instanceof RegExp) {
    if (name === 'source' || name === 'flags') return owner[name];
    if (name === 'exec') return new Callable(([text]) => run.call(getMember(run, text, 'match'), [owner]));
    if (name === 'test')
      return new Callable(([text]) => (text instanceof Unknown ? text : run.watched(() => owner.test(toText(text)))));
  }
  return name === 'toString' ? new Callable(() => toText(owner)) : undefined;
}

export function setMember(run: Run, owner: Value, key: Value, value: Value): void {
  const target = owner instanceof Callable ? owner.properties : owner;
  if (isDict(target)) {
    if (key instanceof Unknown) target[UNKNOWN_SPREAD] = key;
    else target[toText(key)] = run.doubt ?? value;
  } else if (Array.isArray(target) && INDEX.test(toText(key))) {
    run.reserve('list', Number(key) - target.length);
    target[Number(key)] = run.doubt ?? value;
  } else if (Array.isArray(target) && key === 'length' && typeof value === 'number') {
    if (run.doubt) target.push(run.doubt);
    else target.splice(value);
  }
}

export function spreadInto(run: Run, target: Dict, source: Value): void {
  if (source instanceof Unknown) target[UNKNOWN_SPREAD] = source;
  else if (isDict(source) || Array.isArray(source)) {
    run.step(Object.keys(source).length);
    Object.assign(target, source);
  }
}

/** What iterating over a value gives. An unknown list has one unknown item, which keeps its place. */
export function itemsOf(run: Run, value: Value): Value[] {
  if (value instanceof Unknown) return [value];
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return run.sized([...value]);
  }
  return [run.fail('it loops over something that is not a list')];
}

function collection(run: Run, owner: Set<Value> | Map<Value, Value>): Dict {
  return functions({
    has: (key) => (key instanceof Unknown ? key : owner.has(key)),
    delete: (key) => owner.delete(key),
    keys: () => [...owner.keys()],
    values: () => [...owner.values()],
    entries: () => [...owner.entries()],
    forEach: (visit) => void owner.forEach((value, key) => run.call(visit, [value, key])),
    ...(owner instanceof Set
      ? { add: (value) => owner.add(run.doubt ?? value) }
      : { get: (key) => owner.get(key), set: (key, value) => owner.set(key, run.doubt ?? value) }),
  });
}

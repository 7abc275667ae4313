import type { Run } from './run';
import { Callable, firstUnknown, toText, Unknown, type Value } from './values';

type Method = (run: Run, list: Value[], args: Value[]) => Value;

const numbers = (args: Value[]): (number | undefined)[] =>
  args.map((arg) => (typeof arg === 'number' ? arg : undefined));

/** An unknown item stays unknown, and what the callback does with it is in doubt. */
function visitor(run: Run, list: Value[], callback: Value): (item: Value, index: number) => Value {
  return (item, index) => {
    const visit = (): Value => run.call(callback, [item, index, list]);
    if (!(item instanceof Unknown)) return visit();
    run.doubting(item, visit);
    return item;
  };
}

function search(name: 'find' | 'findLast' | 'findIndex' | 'some' | 'every'): Method {
  return (run, list, [callback]) => {
    const visit = visitor(run, list, callback);
    let doubt: Unknown | undefined;
    const result = list[name as 'find']((item, index) => {
      const verdict = visit(item, index);
      if (!(verdict instanceof Unknown)) return verdict;
      doubt = verdict;
      return name === 'every';
    });
    const isSettled = name === 'every' ? !result : result !== undefined && result !== false && result !== -1;
    return isSettled ? result : (doubt ?? result);
  };
}

function flatten(run: Run, list: Value[], depth: number, into: Value[] = []): Value[] {
  for (const item of list) {
    run.step();
    if (Array.isArray(item) && depth > 0) flatten(run, item, depth - 1, into);
    else into.push(item);
  }
  return into;
}

function sort(run: Run, list: Value[], [compare]: Value[]): Value[] {
  if (compare === undefined) return list.sort((a, b) => Number(toText(a) > toText(b)) - Number(toText(a) < toText(b)));
  return list.sort((a, b) => Number(toText(run.call(compare, [a, b]))) || 0);
}

const added = (run: Run, items: Value[]): Value[] => (run.doubt ? [run.doubt] : items);

const METHODS: Record<string, Method> = {
  map: (run, list, [callback]) => list.map(visitor(run, list, callback)),
  flatMap: (run, list, [callback]) => flatten(run, list.map(visitor(run, list, callback)), 1),
  forEach: (run, list, [callback]) => void list.forEach(visitor(run, list, callback)),
  filter: (run, list, [callback]) => {
    const visit = visitor(run, list, callback);
    return list.flatMap((item, index) => {
      const verdict = visit(item, index);
      return verdict ? [verdict instanceof Unknown ? verdict : item] : [];
    });
  },
  reduce: (run, list, [callback, ...start]) => {
    const combine = (total: Value, item: Value, index: number): Value => run.call(callback, [total, item, index, list]);
    return start.length > 0 || list.length === 0 ? list.reduce(combine, start[0]) : list.reduce(combine);
  },
  find: search('find'),
  findLast: search('findLast'),
  findIndex: search('findIndex'),
  some: search('some'),
  every: search('every'),
  includes: (_, list, [item]) => list.includes(item) || (firstUnknown([item, ...list]) ?? false),
  indexOf: (_, list, [item]) => list.indexOf(item),
  at: (_, list, args) => list.at(numbers(args)[0] ?? 0),
  slice: (_, list, args) => firstUnknown(args) ?? list.slice(...numbers(args)),
  concat: (run, list, args) => flatten(run, [list, ...args], 1),
  flat: (run, list, args) => flatten(run, list, numbers(args)[0] ?? 1),
  join: (run, list, [separator = ',']) => {
    const parts = list.map((item) => toText(item ?? ''));
    const length = parts.reduce((total, part) => total + part.length + toText(separator).length, 0);
    run.reserve('text', length);
    return firstUnknown(list) ?? parts.join(toText(separator));
  },
  push: (run, list, args) => list.push(...added(run, args)),
  unshift: (run, list, args) => list.unshift(...added(run, args)),
  pop: (run, list) => run.doubt ?? list.pop(),
  shift: (run, list) => run.doubt ?? list.shift(),
  splice: (run, list, args) => {
    const doubt = run.doubt ?? firstUnknown(args.slice(0, 2));
    const [start = 0, count = list.length] = numbers(args);
    return doubt ? list.splice(list.length, 0, doubt) : list.splice(start, count, ...args.slice(2));
  },
  fill: (_, list, [item]) => list.fill(item),
  reverse: (_, list) => list.reverse(),
  toReversed: (_, list) => list.toReversed(),
  sort,
  toSorted: (run, list, args) => sort(run, [...list], args),
  keys: (_, list) => [...list.keys()],
  values: (_, list) => [...list],
  entries: (_, list) => [...list.entries()],
};

export function arrayMethod(run: Run, list: Value[], name: string): Callable | undefined {
  const method = Object.hasOwn(METHODS, name) ? METHODS[name] : undefined;
  return method && new Callable((args) => method(run, list, args), name);
}

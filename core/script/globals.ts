import { makeRegExp } from './expressions';
import { itemsOf, setMember, spreadInto } from './members';
import type { Run } from './run';
import {
  addressText,
  Callable,
  dict,
  firstUnknown,
  fromData,
  functions,
  isDict,
  isPrimitive,
  toText,
  Unknown,
  UNKNOWN_SPREAD,
  type Dict,
  type Value,
} from './values';

type Body = (...args: Value[]) => Value;

/** A function whose result is unknown when an argument is. An error of the host becomes the program's. */
export function strict(run: Run, body: Body): Body {
  return (...args) => {
    try {
      return firstUnknown(args) ?? body(...args);
    } catch (error) {
      if (!(error instanceof TypeError || error instanceof SyntaxError || error instanceof URIError)) throw error;
      return run.fail(`a call fails (${error.message})`);
    }
  };
}

/** Wraps host functions of strings. */
export function textFunctions(run: Run, table: Record<string, (...args: string[]) => unknown>): Dict {
  const wrapped = Object.entries(table).map(([name, body]): [string, Body] => [
    name,
    strict(run, (...args) => fromData(body(...args.map(toText)))),
  ]);
  return functions(Object.fromEntries(wrapped));
}

function entriesOf(run: Run, value: Value, pick: (entry: [string, Value]) => Value): Value {
  if (value instanceof Unknown) return value;
  if (!isDict(value) && !Array.isArray(value)) return [];
  const unread = isDict(value) ? value[UNKNOWN_SPREAD] : undefined;
  return run.sized([...Object.entries(value).map(pick), ...(unread ? [unread] : [])]);
}

function objectFunctions(run: Run): Dict {
  return functions({
    keys: (value) => entriesOf(run, value, ([key]) => key),
    values: (value) => entriesOf(run, value, ([, item]) => item),
    entries: (value) => entriesOf(run, value, (entry) => entry),
    fromEntries: (entries) => {
      const object = dict();
      for (const entry of itemsOf(run, entries)) {
        const [key, value] = itemsOf(run, entry);
        setMember(run, object, key, value);
      }
      return object;
    },
    assign: (target, ...sources) => {
      if (isDict(target)) for (const source of sources) spreadInto(run, target, run.doubt ?? source);
      return target;
    },
    hasOwn: strict(run, (object, key) => isDict(object) && toText(key) in object),
    freeze: (value) => value,
    create: () => dict(),
  });
}

function stringify(run: Run, value: Value, indent: Value): Value {
  let unknown: Unknown | undefined;
  const replacer = (_: string, item: Value): Value => {
    run.step();
    if (item instanceof Unknown) unknown = item;
    return isPrimitive(item) || isDict(item) || Array.isArray(item) ? run.sized(item) : undefined;
  };
  const text = JSON.stringify(value, replacer, typeof indent === 'number' ? indent : undefined);
  return unknown ?? text;
}

function clone(run: Run, value: Value): Value {
  run.step();
  if (Array.isArray(value)) return value.map((item) => clone(run, item));
  if (!isDict(value)) return value;
  const copy = dict(value);
  for (const key of Object.keys(copy)) copy[key] = clone(run, copy[key]);
  return copy;
}

function arrayFrom(run: Run, source: Value, map: Value): Value {
  const length = isDict(source) && typeof source.length === 'number' ? source.length : undefined;
  run.reserve('list', length ?? 0);
  const items = length === undefined ? itemsOf(run, source) : Array.from<Value>({ length });
  return map === undefined ? items : items.map((item, index) => run.call(map, [item, index]));
}

export function urlClass(run: Run): Callable {
  const make = strict(run, (address, base) => {
    const url = new URL(addressText(address), base ? addressText(base) : undefined);
    const { href, origin, protocol, host, hostname, pathname, search, hash } = url;
    return dict({ href, origin, protocol, host, hostname, pathname, search, hash, toString: new Callable(() => href) });
  });
  return new Callable((args) => make(...args), 'URL');
}

/** The globals that a program sees. Any other name is unknown. */
export function makeGlobals(run: Run, workingDir: string): Dict {
  const toNumber = strict(run, (value) => Number(isPrimitive(value) ? value : NaN));
  const math = (body: (...args: number[]) => number): Body =>
    strict(run, (...args) => body(...args.map((arg) => Number(toText(arg)))));
  const ignore = (): undefined => undefined;
  return dict({
    undefined,
    NaN,
    Infinity,
    ...textFunctions(run, {
      encodeURI,
      encodeURIComponent,
      decodeURI,
      decodeURIComponent,
      parseFloat,
      parseInt: (text = '', radix) => parseInt(text, Number(radix)),
      String: (text = '') => text,
    }),
    ...functions({
      Boolean: (value) => (value instanceof Unknown ? value : Boolean(value)),
      Number: toNumber,
      RegExp: strict(run, (pattern, flags = '') =>
        makeRegExp(run, pattern instanceof RegExp ? pattern.source : toText(pattern), toText(flags)),
      ),
      Set: (items) => new Set(itemsOf(run, items ?? [])),
      Map: strict(
        run,
        (entries) => new Map(itemsOf(run, entries ?? []).map((entry) => itemsOf(run, entry) as [Value, Value])),
      ),
      Error: (message) => dict({ message }),
      structuredClone: (value) => clone(run, value),
    }),
    URL: urlClass(run),
    Object: objectFunctions(run),
    Array: functions({
      isArray: strict(run, (value) => Array.isArray(value)),
      from: (source, map) => arrayFrom(run, source, map),
      of: (...items) => items,
    }),
    JSON: functions({
      parse: strict(run, (text) => fromData(JSON.parse(toText(text)))),
      stringify: strict(run, (value, _, indent) => stringify(run, value, indent)),
    }),
    Math: functions({
      min: math(Math.min),
      max: math(Math.max),
      floor: math(Math.floor),
      ceil: math(Math.ceil),
      round: math(Math.round),
      abs: math(Math.abs),
    }),
    Promise: functions({ resolve: (value) => value, all: (values) => values }),
    console: functions({ log: ignore, info: ignore, warn: ignore, error: ignore, debug: ignore }),
    // A site's build sets NODE_ENV itself. Nothing of the real environment is shown.
    process: dict({ env: dict({ NODE_ENV: 'production' }), argv: [], ...functions({ cwd: () => workingDir }) }),
  });
}

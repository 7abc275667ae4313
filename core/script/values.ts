export interface Place {
  file: string;
  line: number;
}

/** A value that only running the program would give. */
export class Unknown {
  constructor(
    readonly place: Place,
    /** Completes "cannot be read, because ...". */
    readonly reason: string,
    readonly packageName?: string,
    /** What it was called with, where it is the result of a call. */
    readonly args: Value[] = [],
  ) {}
}

export class Callable {
  constructor(
    readonly call: (args: Value[], self?: Value) => Value,
    /** The function's name, or the package that it came from. */
    readonly name = '',
    readonly properties: Dict = dict(),
  ) {}
}

/** Where an object notes that an unknown value was spread into it. No program can name this key. */
export const UNKNOWN_SPREAD = Symbol('unknown spread');

/** An object of the program. It has no prototype, so no key leads out of it. */
export interface Dict {
  [key: string]: Value;
  [UNKNOWN_SPREAD]?: Unknown;
}

export type Primitive = string | number | boolean | null | undefined;
export type Value = Primitive | Value[] | Dict | Callable | Unknown | RegExp | Set<Value> | Map<Value, Value>;

/** Gives the values of a folder's programs, by reading them or by running them. */
export interface ScriptReader {
  /** A module's default export, or the data in a JSON or YAML file. */
  load(path: string): Value;
  /** Calls a loaded function once for each list of arguments. */
  callEach(callable: Callable, argLists: Value[][]): Value[];
}

export function dict(entries: Record<string, Value> = {}): Dict {
  return Object.assign(Object.create(null) as Dict, entries);
}

export function isDict(value: unknown): value is Dict {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === null;
}

export function isPrimitive(value: unknown): value is Primitive {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

export function firstUnknown(values: readonly Value[]): Unknown | undefined {
  return values.find((value) => value instanceof Unknown);
}

export function functions(table: Record<string, (...args: Value[]) => Value>): Dict {
  const entries = Object.entries(table).map(([name, body]) => [name, new Callable((args) => body(...args), name)]);
  return dict(Object.fromEntries(entries) as Record<string, Value>);
}

/** Copies plain data, such as parsed JSON, into the program's kind of values. */
export function fromData(data: unknown): Value {
  if (isPrimitive(data) || data instanceof Callable) return data;
  if (Array.isArray(data)) return data.map(fromData);
  if (data instanceof Date) return data.toISOString();
  const copy = dict();
  for (const [key, value] of Object.entries(data as object)) copy[key] = fromData(value);
  return copy;
}

/** Like `String()`, but it never calls into the value. */
export function toText(value: Value): string {
  return isPrimitive(value) || value instanceof RegExp ? String(value) : '[object Object]';
}

// For a value that can be done without: one of another kind counts as absent.
export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
export const objectOf = (value: Value): Dict => (isDict(value) ? value : dict());
export const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : []);

export function addressText(value: Value): string {
  return toText(isDict(value) ? value.href : value);
}

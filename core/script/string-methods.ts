import type { Run } from './run';
import { Callable, firstUnknown, fromData, isPrimitive, toText, Unknown, type Primitive, type Value } from './values';

/** These take primitives or a regular expression, and give primitives or lists of them. */
const PLAIN_METHODS = new Set(
  `at charAt charCodeAt concat endsWith includes indexOf lastIndexOf localeCompare match normalize padEnd padStart
   repeat search slice split startsWith substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase toString
   toUpperCase trim trimEnd trimStart`.split(/\s+/),
);

type PlainArgument = Primitive | RegExp;

export function stringMethod(run: Run, text: string, name: string): Callable | undefined {
  const isReplace = name === 'replace' || name === 'replaceAll';
  if (!isReplace && !PLAIN_METHODS.has(name)) return undefined;
  return new Callable((args) => {
    const call = (): Value => (isReplace ? replace(run, text, name, args) : callPlain(run, text, name, args));
    const isMatching = name === 'match' || name === 'search' || args[0] instanceof RegExp;
    return firstUnknown(args) ?? (isMatching ? run.watched(call) : call());
  }, name);
}

function callPlain(run: Run, text: string, name: string, args: Value[]): Value {
  const plain = args.map((arg): PlainArgument => (isPrimitive(arg) || arg instanceof RegExp ? arg : undefined));
  if (name === 'repeat') run.reserve('text', text.length * Number(plain[0]));
  if (name.startsWith('pad')) run.reserve('text', Number(plain[0]));
  try {
    if (name === 'localeCompare') {
      const options = args[2] as Intl.CollatorOptions | undefined;
      return text.localeCompare(toText(args[0]), 'en', { numeric: options?.numeric === true });
    }
    const method = text[name as 'trim'] as (...args: PlainArgument[]) => unknown;
    return fromData(method.apply(text, plain));
  } catch {
    return run.fail(`\`${name}\` is given something that it cannot take`);
  }
}

function replace(run: Run, text: string, name: 'replace' | 'replaceAll', [pattern, replacement]: Value[]): Value {
  const search = pattern instanceof RegExp ? pattern : toText(pattern);
  const method = search instanceof RegExp ? 'replace' : name;
  let unknown: Unknown | undefined;
  let length = text.length;
  const result = text[method](search, (...found: unknown[]) => {
    const inserted = replacement instanceof Callable ? run.call(replacement, found.map(fromData)) : replacement;
    if (inserted instanceof Unknown) unknown = inserted;
    // A `$` pattern can insert the whole text again.
    const piece = toText(inserted);
    length += piece.length + (/\$[`']/.test(piece) ? text.length * piece.length : 0);
    run.reserve('text', length > 1_000_000 ? length : 0);
    return piece;
  });
  return unknown ?? (replacement instanceof Callable ? result : text[method](search, toText(replacement)));
}

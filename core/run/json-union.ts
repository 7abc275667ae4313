// Merges two versions of a JSON file to which two branches have each added.
import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../base/lists';

/** The two sides give one setting different values. */
export class JsonClash extends Error {}

/** A group, a tab or a redirect is known by its first text: its name, or its source. Namesakes are numbered. */
function byName(items: unknown[]): Map<string, unknown> {
  const named = new Map<string, unknown>();
  for (const item of items) {
    const first = isRecord(item) && Object.entries(item).find(([, value]) => typeof value === 'string');
    let name = JSON.stringify(first || item);
    while (named.has(name)) name += '+';
    named.set(name, item);
  }
  return named;
}

function unionOfLists(ours: unknown[], theirs: unknown[], path: string): unknown[] {
  const [our, their] = [byName(ours), byName(theirs)];
  // What only they have goes just before the next item that both have.
  const before = new Map<string, unknown[]>();
  let waiting: unknown[] = [];
  for (const [name, item] of their) {
    if (!our.has(name)) waiting.push(item);
    else {
      before.set(name, waiting);
      waiting = [];
    }
  }
  const merged = [...our].flatMap(([name, item], at) => [
    ...(before.get(name) ?? []),
    unionOf(item, their.get(name), `${path}[${at}]`),
  ]);
  return [...merged, ...waiting];
}

export function unionOf(ours: unknown, theirs: unknown, path = '$'): unknown {
  if (ours === undefined) return theirs;
  if (theirs === undefined || isDeepStrictEqual(ours, theirs)) return ours;
  if (Array.isArray(ours) && Array.isArray(theirs)) return unionOfLists(ours, theirs, path);
  if (!isRecord(ours) || !isRecord(theirs)) throw new JsonClash(`The two sides disagree on ${path}.`);
  const [our, their] = [new Map(Object.entries(ours)), new Map(Object.entries(theirs))];
  const keys = new Set([...our.keys(), ...their.keys()]);
  return Object.fromEntries([...keys].map((key) => [key, unionOf(our.get(key), their.get(key), `${path}.${key}`)]));
}

/** The same for two values that differ only in the order of their items and keys. */
export function unordered(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(unordered).sort().join()}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${unordered(inner)}`);
  return `{${entries.sort().join()}}`;
}

export const WORD = /[\p{L}\p{N}_$]+/gu;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** `fetchUser` or `fetch_user`: a name that is no word of ordinary prose. */
export const isCompound = (name: string): boolean => /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[^_]_[^_]/.test(name);

/** For comparing code whatever its layout and quotes. */
export const squeezed = (code: string): string =>
  code
    .replace(/\s+/g, '')
    .replaceAll("'", '"')
    .replace(/,(?=\)|$)/g, '');

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The share of word pairs that two pieces of code have in common. */
export function likeness(...texts: [string, string]): number {
  const [a = new Set(), b = new Set()] = texts.map(
    (text) => new Set(text.match(/\w+|[^\s\w(),;]/g)?.map((token, at, all) => `${all[at - 1]} ${token}`)),
  );
  return (2 * [...a].filter((pair) => b.has(pair)).length) / (a.size + b.size);
}

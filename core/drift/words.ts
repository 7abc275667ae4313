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

/** The share of word pairs that two pieces of code have in common. */
export function likeness(...texts: [string, string]): number {
  const [a = new Set(), b = new Set()] = texts.map(
    (text) => new Set(text.match(/\w+|[^\s\w(),;]/g)?.map((token, at, all) => `${all[at - 1]} ${token}`)),
  );
  return (2 * [...a].filter((pair) => b.has(pair)).length) / (a.size + b.size);
}

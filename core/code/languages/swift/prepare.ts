import { blank, flattenConditionals } from '../shared/conditionals';

const TOKENS = new RegExp(
  [
    /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
    /(?<hashes>#+)(?<quotes>"""|"|\/)[^]*?(?:\k<quotes>\k<hashes>|$)/,
    /"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?/,
    /(?<hash>#)(?:un)?(?:available\([^)]*\))?/,
    /(?<unknown>(?<=\bthrows|\bnonisolated)\([\w. ]+\)|\(\)(?<=@\w+\(\))|(?<=\bfor )try await\b)/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

/**
 * Masks what the grammar cannot read: some newer syntax, and everything that starts with `#`, which its WebAssembly build
 * takes for part of a raw string. Raw strings, macros and availability tests all become plain names.
 */
export function prepareSwift(text: string): string {
  return flattenConditionals(text, /[^,(]$/).replace(TOKENS, (token: string, ...rest: unknown[]) => {
    const { hashes, hash, unknown } = rest.at(-1) as Record<string, string | undefined>;
    if (unknown) return blank(token);
    if (hashes) return `(_x${blank(token.slice(3, -1))})`.slice(0, token.length);
    return hash ? `_${blank(token.slice(1)).replace(/^ /, 'x')}` : token;
  });
}

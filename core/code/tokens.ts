import { fingerprint } from '../model/hash';

// A quote straight after `&` or `<` starts a Rust lifetime, not a string.
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|(?<!&)(?!(?<=<)'\w+[>,: ])'(?:[^'\\\n]|\\.)*'`;
const STRING_OR_GAP = new RegExp(String.raw`(${STRING})|,?(?:\s|\\\r?\n)+`, 'g');
const TOKEN = new RegExp(String.raw`${STRING}|[\p{L}\p{N}_$]+|\S`, 'gu');

/** Joins lines as a formatter would have: nothing just inside brackets, and no comma before the closing one. */
export function oneLine(code: string): string {
  const trimmed = code.trim();
  return trimmed.replace(STRING_OR_GAP, (gap: string, string: string | undefined, at: number) => {
    if (string) return string;
    const comma = gap.startsWith(',') ? ',' : '';
    if (!gap.includes('\n')) return `${comma} `;
    const next = trimmed.charAt(at + gap.length);
    if (')]>'.includes(next)) return '';
    if (next === '}') return ' ';
    return !comma && (next === ',' || '([<'.includes(trimmed.charAt(at - 1))) ? '' : `${comma} `;
  });
}

/** Formatters add and drop these: semicolons, a last comma, and the bar that leads a union. */
function isOptional(token: string, before = '', after = ''): boolean {
  if (token === ',') return ')]}>'.includes(after);
  return token === ';' || token === '\\' || (token === '|' && '=:(<'.includes(before));
}

const unquoted = (token: string): string =>
  token.length > 1 && /^["']/.test(token) ? `"${token.slice(1, -1).replace(/\\(["'])/g, '$1')}"` : token;

function hashOf(tokens: string[], name: string): string {
  const kept = tokens.filter((token, index) => !isOptional(token, tokens[index - 1], tokens[index + 1]));
  return fingerprint(kept.map((token) => (token === name ? '@' : unquoted(token))).join(' '));
}

export const signatureHash = (code: string, name: string): string => hashOf(code.match(TOKEN) ?? [], name);

/** In a body, formatters also wrap and unwrap expressions, so round brackets and commas do not count. */
export function bodyHash(code: string, name: string): string {
  const tokens = code.match(TOKEN)?.filter((token) => !'(),'.includes(token));
  return hashOf(tokens ?? [], name);
}

/** Whether a value is short enough to show in a signature. Layout has no say, so a reformat keeps the answer. */
export const fitsSignature = (value: string): boolean => value.replace(/[\s,;()\\]/g, '').length <= 80;

/** The index of the bracket that closes the one at `start`, in a text or a list of tokens. */
export function closingBracket(
  items: ArrayLike<string>,
  start: number,
  closing: string,
  limit = items.length,
): number | undefined {
  for (let at = start, depth = 0; at < limit; at++) {
    if (items[at] === items[start]) depth++;
    else if (items[at] === closing && --depth === 0) return at;
  }
  return undefined;
}

import { closingBracket } from '../../tokens';
import { blank, flattenConditionals } from '../shared/conditionals';

const TOKENS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|#(?:\\\r?\n|"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\/|.)*|"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\w+|\S/g;
const MACRO = /^_*[A-Z][A-Z\d_]+$/;
const CALLING_CONVENTION = /^(WINAPI|PASCAL|NTAPI|CALLBACK|\w*(CALL|CDECL|APIENTRY))$/;
const QUALIFIER = /^(\*|const|volatile|restrict)$/;
const PRIMITIVE = /^(\*|void|char|int|long|short|float|double|\w+_t)$/;
const STARTS_DECLARATION = /^([;{}]|extern|static|inline|typedef)$/;
const LONGEST_HEAD = 12;

const isWord = (token = ''): boolean => /^[A-Za-z_]/.test(token);

/** The grammar ends a `#define` at its first comment. Only one that comes last may stay. */
function withoutInnerComments(token: string): string {
  if (!token.startsWith('#')) return token;
  const end = token.trimEnd().length;
  return token.replace(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g, (part, at: number) =>
    part.startsWith('/*') && at + part.length < end ? blank(part).replace(/ (?=\r?\n)/g, '\\') : part,
  );
}

/** An enum may list its members through a macro, which is then defined inside it. */
const withoutListMacros = (body: string): string =>
  body.replace(/^[ \t]*(#.*|[A-Z]\w*\(\w+\)[ \t]*(?=\r?$)|[A-Z]\w*(?=[ \t]*\r?\n\s*\w))/gm, blank);

/** The place after the bracket that closes the one at `start`. */
const pastBrackets = (tokens: string[], start: number, closing: string): number =>
  (closingBracket(tokens, start, closing) ?? tokens.length - 1) + 1;

/** Whether these tokens make a declaration, or end the block, without the macro before them as their type. */
function standsWithoutMacro(following: string[]): boolean {
  const end = following.findIndex((token) => !isWord(token) && token !== '*');
  const head = end < 0 ? following : following.slice(0, end);
  const words = head.filter((token) => !QUALIFIER.test(token) && !CALLING_CONVENTION.test(token));
  const isLast = end < 0 || following[end] === '}';
  return words.length >= 2 || isLast || /^(struct|union|enum|void|int|char)$/.test(words[0] ?? '');
}

/**
 * Masks the macros that decorate declarations, such as `API int f(void) NONNULL(1);`, which no grammar can tell from
 * types. They become comments where there is room, so that a doc comment still touches its declaration.
 */
export function prepareC(original: string): string {
  const text = flattenConditionals(original, /[;{}]$/).replace(TOKENS, withoutInnerComments);
  const matches = [...text.matchAll(TOKENS)].filter(([token]) => !/^(#|\/[/*])/.test(token));
  const tokens = matches.map(([token]) => token);
  let result = '';
  let previous = ';';
  let isInValue = false;
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at] ?? '';
    if (token === '=' || token === ';') isInValue = token === '=';
    const start = matches[at]?.index ?? 0;
    const isEnum = token === '{' && (previous === 'enum' || tokens[at - 2] === 'enum');
    const isOpaque = isEnum || (token === '{' && (previous === ')' || previous === '='));
    if (isOpaque || !MACRO.test(token)) {
      at = isOpaque ? pastBrackets(tokens, at, '}') : at + 1;
      if (isEnum) result += text.slice(result.length, start) + withoutListMacros(text.slice(start, matches[at]?.index));
      previous = isOpaque ? '}' : token;
      continue;
    }
    const isCall = tokens[at + 1] === '(' && tokens[at + 2] !== '*' && !CALLING_CONVENTION.test(tokens[at + 2] ?? '');
    const after = isCall ? pastBrackets(tokens, at + 1, ')') : at + 1;
    const next = tokens[after] ?? '';
    const isDecoration = STARTS_DECLARATION.test(previous)
      ? standsWithoutMacro(tokens.slice(after, after + LONGEST_HEAD))
      : (previous === ')' && !isInValue && (next === ';' || MACRO.test(next))) ||
        (!isCall && PRIMITIVE.test(previous) && isWord(next)) ||
        (CALLING_CONVENTION.test(token) && (isWord(next) || next === '*'));
    const end = (matches[after - 1]?.index ?? 0) + (tokens[after - 1]?.length ?? 0);
    if (isDecoration) {
      const gap = blank(text.slice(start, end));
      result += text.slice(result.length, start) + (/^ {2}[^]* {2}$/.test(gap) ? `/*${gap.slice(2, -2)}*/` : gap);
    } else previous = tokens[after - 1] ?? token;
    at = after;
  }
  return result + text.slice(result.length);
}

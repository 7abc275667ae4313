// Inside an expression, the native parser looks ahead for the end of each element. When one has none it starts over,
// so every unclosed tag further down the page doubles its work, and thirty of them take hours. This foresees that work.
import { matchAt } from './tags';

/** What looking for the end of a `{` or a `<` comes to. */
interface Search {
  /** Absent when there is none. */
  end?: number;
  /** How many characters are read, counting each time. */
  cost: number;
  /** It is an element, with a whole opening tag and no closing one. */
  isUnclosed?: boolean;
}

export const RUNAWAY = 'This expression is never closed, or holds a tag that is not';

const FEWEST_TAGS = 10;
const MOST_PASSES = 100;
const OPENER = /\{|<[A-Za-z_$>]/g;
const IN_CODE = new RegExp(
  [
    /[{}]|<[A-Za-z_$>]/,
    /"(?:[^"\\\n]|\\.)*"?|(?<!\w)'(?:[^'\\\n]|\\.)*'?|`[^`\\]*(?:\\[^][^`\\]*)*`?/,
    /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
    // A slash that follows no value opens a regular expression.
    /\/(?<![\w$)\]}"'`/]\s*\/)(?:[^/\\\n]|\\.)*\/?/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const IN_TAG = /\/?>|"[^"]*"|'[^']*'|[^\s\p{L}\d_$.:=-]/gu;
const IN_ELEMENT = /\{|<[A-Za-z_$>/]/g;

/** The offsets, in order, of the braces that the parser would not get past if it took them for expressions. */
export function runawayBraces(text: string): number[] {
  const first = text.indexOf('{');
  if (first < 0 || !text.includes('<', first)) return [];
  const openers: number[] = [];
  for (OPENER.lastIndex = first; OPENER.test(text);) {
    openers.push(OPENER.lastIndex - (text[OPENER.lastIndex - 1] === '{' ? 1 : 2));
  }
  const lastTags = openers.filter((at) => text[at] === '<').at(-FEWEST_TAGS);
  if (lastTags === undefined) return [];
  // Going backwards, whatever lies inside an opener is known before it.
  const known = new Map<number, Search>();
  for (const at of openers.toReversed())
    known.set(at, (text[at] === '{' ? searchCode : searchElement)(text, at, known));
  const isCostly = (at: number): boolean => (known.get(at)?.cost ?? 0) > text.length * MOST_PASSES;
  return openers.filter((at) => at < lastTags && text[at] === '{' && isCostly(at));
}

function searchCode(text: string, start: number, known: ReadonlyMap<number, Search>): Search {
  let cost = 0;
  for (let at = start + 1, token; (token = matchAt(IN_CODE, text, at));) {
    const inner = known.get(token.index);
    const after = token.index + token[0].length;
    cost += after - at + (inner?.cost ?? 0);
    if (token[0] === '}') return { end: after, cost };
    if (token[0] === '{' && inner?.end === undefined) break;
    at = inner?.end ?? after;
  }
  // It is a fault anyway, unless it is in code.
  return { cost: Infinity };
}

function searchElement(text: string, start: number, known: ReadonlyMap<number, Search>): Search {
  let cost = 0;
  let at = start + 1;
  for (let token; (token = matchAt(IN_TAG, text, at))?.[0] !== '>';) {
    if (!token) return { cost };
    const inner = token[0] === '{' ? known.get(token.index) : undefined;
    cost += inner?.cost ?? 0;
    if (token[0] === '/>') return { end: token.index + 2, cost };
    if (token[0].length === 1 && inner?.end === undefined) return { cost };
    at = inner?.end ?? token.index + token[0].length;
  }
  at = IN_TAG.lastIndex;
  for (let token; (token = matchAt(IN_ELEMENT, text, at));) {
    const inner = known.get(token.index);
    cost += token.index - at + (inner?.cost ?? 0);
    if (token[0] === '</') return { end: token.index + 2, cost };
    if (inner?.end === undefined && token[0] === '{') return { cost, isUnclosed: true };
    // All that the inner element read in vain is now read again as this one's.
    if (inner?.isUnclosed) return { cost: cost + inner.cost, isUnclosed: true };
    at = inner?.end ?? token.index + 1;
  }
  return { cost: cost + text.length - at, isUnclosed: true };
}

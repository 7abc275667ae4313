import type { Range } from '../model/change';
import { tryExpression, type Expression } from './javascript';

/** `{…}`, with its braces. `node` is absent when it holds nothing but comments. */
export interface Braces extends Range {
  node?: Expression;
}

const MAX_ATTEMPTS = 8;
const COMMENTS_ONLY = /\{\s*(?:\/\*(?:[^*]|\*(?!\/))*\*\/\s*|\/\/[^\n]*\n\s*)*\}/y;
const STRING_OR_BRACE = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[^])*`|[{}]/g;

/** Reads the JavaScript expression that opens at `start`, if a valid one closes before `limit`. */
export function readBraces(text: string, start: number, limit: number, { spread = false } = {}): Braces | undefined {
  const window = text.slice(start, limit);
  COMMENTS_ONLY.lastIndex = 0;
  if (COMMENTS_ONLY.test(window)) return { start, end: start + COMMENTS_ONLY.lastIndex };

  const from = spread ? window.indexOf('...') + 3 : 1;
  let attempts = 0;
  for (const close of possibleCloses(window)) {
    const node = tryExpression(window.slice(from, close), start + from);
    if (node) return { start, end: start + close + 1, node };
    if (++attempts === MAX_ATTEMPTS) break;
  }
  return undefined;
}

/** First the close that skips strings. An apostrophe in JSX text fools that, so then those that plain counting finds. */
function* possibleCloses(window: string): Generator<number> {
  let depth = 0;
  let first = -1;
  for (const match of window.matchAll(STRING_OR_BRACE)) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) {
      yield (first = match.index);
      break;
    }
  }
  depth = 0;
  for (let at = 0; at < window.length; at++) {
    if (window[at] === '{') depth++;
    else if (window[at] === '}' && --depth <= 0 && at !== first) yield at;
  }
}

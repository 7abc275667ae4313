// The identifiers, paths and literals in a part of a page.
import { parseMarkdown, rangeOf, walk } from '../markdown/parse';
import type { Range } from '../model/change';

export interface Mention extends Range {
  /** `live` is markup that would run when the site is built or shown. */
  kind: 'identifier' | 'path' | 'literal' | 'live';
  text: string;
  /** It can only be meant as a name in code, unlike a variable in an example or a word of a command. */
  isFirm: boolean;
  /** The sentence, or the line of code. */
  context: string;
  /** For a named argument: what is called. */
  callee?: string;
  inProse: boolean;
}

const NAME = String.raw`[\p{L}_$][\p{L}\d_$]*`;
const TOKEN = new RegExp(
  [
    String.raw`(?<url>\b[a-z]{2,10}://[^\s)>"'\x60]+)`,
    String.raw`(?<path>(?<![\w@./~-])(?:[\w@.~-]*/)*[\w.-]+\.(?:[cm]?[jt]sx?|pyi?|go|java|swift|rs|cs|mdx?|json|ya?ml|toml|txt|sh)(?![\w(]|\.\w)|(?<![\w@./~-])[\w@.~-]*(?:/[\w.-]+)+/?)`,
    String.raw`(?<string>"[^"\n]*"|(?<!\p{L})'[^'\n]*')`,
    String.raw`(?<flag>(?<![\w-])--[a-z][\w-]*)`,
    String.raw`(?<number>(?<![\w.])\d+(?:[._]\d+)*|\b(?:[tT]rue|[fF]alse|null|None|nil)\b)`,
    String.raw`(?<name>${NAME}(?:(?:\.|::)${NAME})*)`,
  ].join('|'),
  'gu',
);
const COMMENT = /(?<=^|\s)(?:\/\/|#)\s.*/g;
const LIVE_HTML = /<(?:script|iframe|object|embed)\b|\son[a-z]+\s*=|javascript:/gi;
const LIVE_MDX = /(?<!\\)\{(?!\s*\/\*|#)[^}\n]*\}?|^(?:import|export)\s.*/gm;
const DATA_FENCE = /^(|text|txt|plain|console|(ba|z)?sh|shell|json\w?|ya?ml|toml|ini|diff|mermaid|html|css|sql)$/i;
const CODE_LIKE = /[a-z]{2}[A-Z][a-z]|[\p{L}\d]_[\p{L}\d]/u;

type Place = 'prose' | 'inline' | 'fence' | 'data';

/** The name before the innermost bracket that is open at the end of the text. */
function calleeIn(before: string): string | undefined {
  for (let [at, depth] = [before.length - 1, 0]; at >= 0; at--) {
    if (before[at] === ')') depth++;
    else if (before[at] === '(' && depth-- === 0) return /[\w$.]+$/.exec(before.slice(Math.max(0, at - 99), at))?.[0];
  }
  return undefined;
}

function sentenceAt(page: string, offset: number): string {
  const end = /[.!?]\s|\n\s*\n|\n\s*[|*-]/;
  const before = page.slice(Math.max(0, offset - 400), offset).split(end);
  return `${before.at(-1)}${page.slice(offset, offset + 400).split(end)[0]}`;
}

function tokensOf(page: string, { start, end }: Range, place: Place): Mention[] {
  const written = page.slice(start, end);
  const text = place === 'fence' ? written.replace(COMMENT, ({ length }) => ' '.repeat(length)) : written;
  const isCommand = /^`*[\w.$-]+ +[\w-]/.test(text) && !text.includes('(');
  return [...text.matchAll(TOKEN)].flatMap(({ 0: token, index, groups = {} }): Mention | [] => {
    const [before, after] = [text.slice(Math.max(0, index - 500), index), text.slice(index + token.length)];
    const at = start + index;
    const inProse = place === 'prose' || place === 'inline';
    const context = inProse ? sentenceAt(page, at) : `${before.split('\n').at(-1)}${token}${after.split('\n', 1)[0]}`;
    const found = { start: at, end: at + token.length, text: token, context, inProse, isFirm: false };
    // "and/or" and "Node.js" are no paths.
    if (groups.path && place === 'prose' && !/\/.*\.\w+$/.test(token)) return [];
    if (groups.path) return { ...found, kind: 'path', isFirm: inProse && !isCommand };
    if (!groups.name) return { ...found, kind: 'literal' };
    const isCalled = after.startsWith('(') && !after.startsWith('(s)');
    if (place === 'prose' && !isCalled && !CODE_LIKE.test(token)) return [];
    const callee = /^\s*=(?![=>])/.test(after) && /[(,]\s*$/.test(before) ? calleeIn(before) : undefined;
    const isImported = /(^|\n)\s*(from \S+ import |import \{)[\w ,]*$/.test(before) && !/\bas\s+$/.test(before);
    const isArgument = place === 'inline' && calleeIn(before) !== undefined && !isCalled;
    const isFirm = inProse ? !isCommand && !isArgument : place === 'fence' && (isCalled || isImported);
    return { ...found, kind: 'identifier', isFirm, callee };
  });
}

function liveIn(page: string, { start, end }: Range, pattern: RegExp): Mention[] {
  return [...page.slice(start, end).matchAll(pattern)].map(({ 0: text, index }) => {
    const place = { start: start + index, end: start + index + text.length };
    return { ...place, kind: 'live', text, context: text, isFirm: true, inProse: true };
  });
}

/** The whole page is parsed, as only it can say whether the range lies in code. */
export function mentionsIn(path: string, page: string, range: Range): Mention[] {
  const touches = ({ start, end }: Range): boolean => start < range.end && end > range.start;
  const found: Mention[] = [];
  walk(parseMarkdown(page), (node) => {
    const own = rangeOf(node);
    if (node.type !== 'root' && !touches(own)) return false;
    if (node.type === 'inlineCode') found.push(...tokensOf(page, own, 'inline'));
    else if (node.type === 'code') {
      const body = { ...own, start: Math.max(own.start, page.indexOf(node.value.split('\n', 1)[0] ?? '', own.start)) };
      found.push(...tokensOf(page, body, DATA_FENCE.test(node.lang ?? '') ? 'data' : 'fence'));
    } else if (node.type === 'text' || node.type === 'html' || node.type === 'yaml') {
      found.push(...tokensOf(page, own, 'prose'));
      if (node.type === 'html') found.push(...liveIn(page, own, LIVE_HTML));
      if (node.type !== 'yaml' && path.endsWith('.mdx')) found.push(...liveIn(page, own, LIVE_MDX));
    } else if ('url' in node && /^(\w+:|\/\/)/.test(node.url)) {
      const kind = /^javascript:/i.test(node.url) ? 'live' : 'literal';
      found.push({ ...own, kind, text: node.url, context: '', isFirm: false, inProse: false });
    }
    return true;
  });
  return found.filter(touches);
}

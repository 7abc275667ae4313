// The identifiers, paths and literals in a part of a page.
import { STRICT_MDX } from '../markdown/dialect';
import { readDocument, type Document } from '../markdown/document';
import { rangeOf, walk } from '../markdown/parse';
import type { Attribute } from '../markdown/tags';
import { overlaps, type Range } from '../model/change';
import { nextLineStart } from '../model/lines';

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
const LIVE_TAG = /^(script|iframe|object|embed)$/i;
/** As in `<ParamField body="timeout">`. */
const NAMING_PROP = /^(name|path|query|body)$/;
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

function liveIn({ text: page, tags, expressions, scripts }: Document): Mention[] {
  const runs = ({ name, text = '', form, expression }: Attribute): boolean =>
    /^on[a-z]+$/i.test(name) ||
    /^\s*javascript:/i.test(text) ||
    (form === 'expression' && !/^(String|Numeric|Boolean)Literal$/.test(expression?.type ?? ''));
  const ranges: Range[] = [
    ...tags.filter(({ name }) => LIVE_TAG.test(name)),
    ...tags.flatMap(({ attributes }) => attributes.filter(runs)),
    ...expressions.filter(({ node }) => node),
    ...scripts,
  ];
  return ranges.map(({ start, end }) => {
    return { start, end, kind: 'live', text: page.slice(start, end), context: '', isFirm: true, inProse: true };
  });
}

/** The whole page is read, as only it can say whether the range lies in code. */
export function mentionsIn(path: string, page: string, range: Range): Mention[] {
  const isAsked = (other: Range): boolean => overlaps(other, range);
  const document = readDocument(page, { ...STRICT_MDX, syntax: path.endsWith('.mdx') ? 'mdx' : 'commonmark' });
  const found = liveIn(document);
  if (range.start < document.bodyStart) found.push(...tokensOf(page, { start: 0, end: document.bodyStart }, 'prose'));
  for (const { name, form, valueRange } of document.tags.filter(isAsked).flatMap(({ attributes }) => attributes)) {
    const value = { start: valueRange.start + 1, end: valueRange.end - 1 };
    if (form === 'quoted') found.push(...tokensOf(page, value, NAMING_PROP.test(name) ? 'inline' : 'prose'));
  }
  walk(document.tree, (node) => {
    const own = rangeOf(node);
    if (node.type !== 'root' && !isAsked(own)) return false;
    if (node.type === 'inlineCode') found.push(...tokensOf(page, own, 'inline'));
    else if (node.type === 'text') found.push(...tokensOf(page, own, 'prose'));
    else if (node.type === 'code') {
      const isFenced = /^\s*(```|~~~)/.test(page.slice(own.start, own.end));
      const body = { ...own, start: isFenced ? nextLineStart(page, own.start) : own.start };
      found.push(...tokensOf(page, body, DATA_FENCE.test(node.lang ?? '') ? 'data' : 'fence'));
    } else if ('url' in node && /^(\w+:|\/\/)/.test(node.url)) {
      const kind = /^javascript:/i.test(node.url) ? 'live' : 'literal';
      found.push({ ...own, kind, text: node.url, context: '', isFirm: false, inProse: false });
    }
    return true;
  });
  for (const link of document.autolinks) found.push(...tokensOf(page, link, 'prose'));
  return found.filter(isAsked);
}

import type { Range } from '../model/change';
import { lineEnd, lineStart } from '../model/lines';
import type { Tokens } from './lexer';
import { rangeOf, walk, type Root } from './parse';
import { INERT } from './verbatim';
import { isCrowded, wordMask } from './word-masks';

const CONTAINER_PREFIX = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*/;

/** The indentation, quote marks and list markers that start a line. */
export function containerPrefix(line: string): string {
  return CONTAINER_PREFIX.exec(line)?.[0] ?? '';
}

/** Whether only a container's prefix comes before this offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let at = offset;
  while (at > 0 && /[ \t>*+\d.)-]/.test(text.charAt(at - 1))) at--;
  if (at > 0 && text[at - 1] !== '\n' && !(at === 1 && text[0] === '\uFEFF')) return false;
  return containerPrefix(text.slice(at, offset)).length === offset - at;
}

/** Whether only spaces follow this offset on its line. */
export function endsLine(text: string, offset: number): boolean {
  let at = offset;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return at >= text.length || text[at] === '\n' || text[at] === '\r';
}

/**
 * Replaces each token with something of the same length that MDX parses without complaint and that sits in the
 * tree as the token would: an empty expression, or for a marker that starts a block, an empty heading.
 */
export function maskTokens(text: string, tokens: Tokens): string {
  const opaque: Range[] = [
    ...tokens.tags,
    ...tokens.htmlComments,
    ...tokens.expressions,
    ...tokens.rawTexts,
    ...tokens.scripts,
    ...tokens.indentedCode,
    ...tokens.markers.filter(({ shape }) => shape === 'opaque'),
  ].sort((a, b) => a.start - b.start);

  const ranges = [...joinWholeLines(text, opaque), ...tokens.headingIds, ...tokens.autolinks];
  const asWords = isCrowded(text, ranges.length);
  const maskOf = ({ start, end }: Range): string => {
    if (end - start < 2) return ' ';
    const isWord = asWords && !(endsLine(text, end) && startsLine(text, start));
    return isWord ? wordMask(end - start) : `{${' '.repeat(end - start - 2)}}`;
  };
  const masks = [
    ...ranges.map((range) => ({ start: range.start, mask: maskOf(range) })),
    ...tokens.markers
      .filter(({ shape }) => shape === 'line')
      .map(({ start, end }) => ({ start, mask: '#'.padEnd(end - start) })),
    ...tokens.strays.map((start) => ({ start, mask: inertFor(text.charAt(start)) })),
  ].sort((a, b) => a.start - b.start);

  let masked = '';
  for (const { start, mask } of masks) if (start >= masked.length) masked += text.slice(masked.length, start) + mask;
  return masked + text.slice(masked.length);
}

/** A bare URL stops at `<`, but runs on into the mask of that tag. Each one that did is made plain text. */
export function withoutRunawayUrls(masked: string, text: string, tree: Root): string {
  if (!text.includes('<') || !/:\/\/|www\./i.test(masked)) return masked;
  let result = '';
  walk(tree, (node) => {
    if (node.type !== 'link') return;
    const { start, end } = rangeOf(node);
    const scheme = /^(https?(?=:)|www(?=\.))/i.exec(masked.slice(start, end))?.[0];
    if (!scheme || start < result.length || !text.slice(start, end).includes('<')) return;
    const at = start + scheme.length;
    result += masked.slice(result.length, at) + inertFor(masked.charAt(at));
  });
  return result + masked.slice(result.length);
}

const INERT_LETTERS: Record<string, string> = {
  ...INERT,
  ...Object.fromEntries([...'ie*_`~\\-+#:.'].map((letter, index) => [letter, String.fromCharCode(0x2e30 + index)])),
};
const inertFor = (character: string): string => INERT_LETTERS[character] ?? character;
const ANY_INERT = /[\u2E26\u2E27\u2E30-\u2E3B]/g;
const ORIGINALS = new Map(Object.entries(INERT_LETTERS).map(([original, inert]) => [inert, original]));

/** Puts back the stray characters in a value read from the masked text. */
export function unmask(value: string): string {
  return value.search(ANY_INERT) < 0 ? value : value.replace(ANY_INERT, (inert) => ORIGINALS.get(inert) ?? inert);
}

/** A line of nothing but tags is a block, and takes one mask to be read as one. */
function joinWholeLines(text: string, ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (let first = 0; first < ranges.length;) {
    let last = first;
    const gapAfter = (index: number): string | undefined =>
      ranges[index + 1] && text.slice(ranges[index]?.end, ranges[index + 1]?.start);
    while (/^[ \t]*$/.test(gapAfter(last) ?? '-')) last++;
    const run = { start: ranges[first]?.start ?? 0, end: ranges[last]?.end ?? 0 };
    if (startsLine(text, run.start) && endsLine(text, run.end)) joined.push(run);
    else for (let index = first; index <= last; index++) joined.push(ranges[index] as Range);
    first = last + 1;
  }
  return joined;
}

/** What a new line needs in front of it to sit where the line holding `offset` does. */
export function continuationPrefix(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return containerPrefix(text.slice(start, Math.min(offset, lineEnd(text, start)))).replace(/[^\t>]/g, ' ');
}

import type { Nodes, Root } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { splice } from '../model/apply';
import { messageOf } from '../model/errors';
import { LineIndex } from '../model/lines';
import { parseBesideDollars } from './dollars';
import { deepCodeIn, deepContainerIn, TOO_DEEP } from './limits';
import { RUNAWAY, runawayBraces } from './runaway';
import { rangeOf, walk } from './tree';

export { rangeOf, walk };
export type { Nodes, Root };

export interface ParseOptions {
  /** Read `$…$` and `$$…$$` as math. */
  math?: boolean;
}

export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function refuseDepthAt(offset: number | undefined): void {
  if (offset !== undefined) throw new ParseError(TOO_DEEP, offset);
}

// The parser skips a byte order mark without counting it, which would shift every offset.
// A line ending in its place keeps them true, at the price of frontmatter, which is therefore blanked too.
function withTrueOffsets(text: string): string {
  if (!text.startsWith('\uFEFF')) return text;
  const frontmatter = /^\uFEFF---[ \t]*\r?\n(?:[^]*?\n)??---[ \t]*(?=\r?\n|$)/.exec(text)?.[0] ?? '\uFEFF';
  return `\n${frontmatter.slice(1).replace(/[^\r\n]/g, ' ')}${text.slice(frontmatter.length)}`;
}

/** CommonMark with GitHub's extensions. Throws a ParseError only for text that is nested far too deeply. */
export function parseMarkdown(text: string, { math = false }: ParseOptions = {}): Root {
  refuseDepthAt(deepContainerIn(text));
  return markdownToMdast(withTrueOffsets(text), { features: { gfm: true, frontmatter: true, math } });
}

/** Strict MDX 3. Throws a ParseError. */
export function parseMdx(text: string, { math = false }: ParseOptions = {}): Root {
  refuseDepthAt(deepContainerIn(text) ?? deepCodeIn(text));
  const parsed = withTrueOffsets(text);
  try {
    return parseGuarded(parsed, math);
  } catch (error) {
    const followsDollar = math && error instanceof ParseError && parsed.lastIndexOf('$', error.offset) >= 0;
    const tree = followsDollar && parseBesideDollars(parsed, (changed) => parseGuarded(changed, math));
    if (tree) return tree;
    throw error;
  }
}

function parseGuarded(text: string, math: boolean): Root {
  refuseRunaways(text, math);
  return parseNatively(text, math);
}

/** Such a brace is harmless in code, and only a parse can tell whether it is there. */
function refuseRunaways(text: string, math: boolean): void {
  const braces = runawayBraces(text);
  if (braces.length === 0) return;
  const commas = braces.map((start) => ({ start, end: start + 1, text: ',' }));
  let next = 0;
  walk(parseNatively(splice(text, commas), math), (node) => {
    const { start, end } = rangeOf(node);
    // A brace is part of a bare URL.
    if (node.type === 'link' && text[start] !== '[') return false;
    if (node.type !== 'text') return true;
    for (let at; (at = braces[next] ?? Infinity) < end; next++) {
      if (at >= start && text[at - 1] !== '\\') throw new ParseError(RUNAWAY, at);
    }
    return true;
  });
}

function parseNatively(parsed: string, math: boolean): Root {
  try {
    return mdxToMdast(parsed, { features: { gfm: true, frontmatter: true, math } });
  } catch (error) {
    const [, line = '1', column = '1', reason = ''] = /^(?:(\d+):(\d+): )?([^]*)$/.exec(messageOf(error)) ?? [];
    const plainReason = reason.replace(/ \(mdx[\w:-]+\)$/, '').replace(/ \(\d+:\d+\)| with oxc/g, '');
    throw new ParseError(plainReason, new LineIndex(parsed).offsetAt(Number(line), Number(column)));
  }
}

/** Gives undefined in place of a ParseError. */
export function ifParsable<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

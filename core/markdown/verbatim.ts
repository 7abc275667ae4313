import type { Image, ImageReference } from 'mdast';
import type { Range } from '../model/change';
import { lineEnd, lineStart } from '../model/lines';
import { destinationOf } from './destination';
import type { Dialect } from './dialect';
import { parseMarkdown, parseMdx, rangeOf, walk, type Root } from './parse';
import { findLiterals } from './raw-html';

export interface IndentedCode extends Range {
  value: string;
}

export interface LiveFence {
  open: Range;
  close?: Range;
}

export interface Verbatim {
  /** The page with the lines of live fences blanked. */
  text: string;
  /** Code, math and link destinations, in text order: nothing in them is markup. */
  ranges: Range[];
  indentedCode: IndentedCode[];
  /** Offsets of Markdown's own characters in raw HTML, where they are only text. */
  literals: number[];
  liveFences: LiveFence[];
  /** The page's tree, on the assumption that it holds no tag, expression or import. */
  tree: Root;
}

/** Punctuation that stands in for `<` and `{` while parsing, so that they open nothing. */
export const INERT = { '<': '\u2E26', '{': '\u2E27' } as const;

const VERBATIM_NODES = new Set(['code', 'inlineCode', 'math', 'inlineMath', 'definition']);
// A bare URL ends at a closing tag. With that inert, it would take in the code or the link that follows.
const URL_AND_CLOSER = /(?<!\]\(<?)((?:https?:\/\/|www\.)[^\s<]*)(<(?=\/|!--))?/g;
const MAX_LIVE_FENCE_DEPTH = 3;
const COMMENT_OPENER = /^[ \t]*(?:<!--|\{\/\*)/gm;
const MAX_COMMENTED_FENCES = 20;

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** Finds what is not markup, from a parse in which tags and braces mean nothing and which therefore cannot fail. */
export function findVerbatim(source: string, dialect: Dialect): Verbatim {
  let text = source;
  const literals = dialect.syntax === 'commonmark' ? findLiterals(text, dialect.math) : [];
  let tree = parseBesideComments(withoutLiterals(text, literals), dialect.math);
  const liveFences: LiveFence[] = [];
  for (let depth = 0; depth < MAX_LIVE_FENCE_DEPTH; depth++) {
    const found = findLiveFences(text, tree, dialect.liveFenceLanguage);
    if (found.length === 0) break;
    liveFences.push(...found);
    text = blankRanges(
      text,
      found.flatMap(({ open, close }) => (close ? [open, close] : [open])),
    );
    tree = parseBesideComments(withoutLiterals(text, literals), dialect.math);
  }

  const indentedCode = dialect.indentedCode ? findIndentedCode(text, dialect) : [];
  return { text, ranges: verbatimRanges(text, tree), tree, literals, liveFences, indentedCode };
}

/** For a page of strict MDX that has compiled to this tree. */
export function verbatimOf(text: string, tree: Root): Verbatim {
  return { text, ranges: verbatimRanges(text, tree), tree, literals: [], liveFences: [], indentedCode: [] };
}

function verbatimRanges(text: string, tree: Root): Range[] {
  const ranges: Range[] = [];
  walk(tree, (node) => {
    if (node.type === 'text') return;
    if (VERBATIM_NODES.has(node.type)) ranges.push(rangeOf(node));
    if (node.type === 'linkReference' && node.referenceType === 'full') {
      const { end } = rangeOf(node);
      ranges.push({ start: text.lastIndexOf('[', end - 1), end });
    }
    if (node.type === 'image' || node.type === 'imageReference') ranges.push(...codeInAltText(text, node));
    if (node.type !== 'link' && node.type !== 'image') return;
    const destination = destinationOf(text, node);
    if (destination) ranges.push({ start: destination.start, end: rangeOf(node).end });
  });
  return ranges.sort((a, b) => a.start - b.start);
}

/** The tree keeps only the words of an image's description, so it has no node for code there. */
function codeInAltText(text: string, image: Image | ImageReference): Range[] {
  const { start, end } = rangeOf(image);
  const alt = text.slice(start, (image.type === 'image' && destinationOf(text, image)?.start) || end);
  return [...alt.matchAll(/(?<![\\`])(`{1,3})[^`]+\1(?!`)/g)].map(({ index, 0: code }) => ({
    start: start + index,
    end: start + index + code.length,
  }));
}

function withoutLiterals(text: string, literals: number[]): string {
  let result = '';
  for (const at of literals) result += `${text.slice(result.length, at)},`;
  return result + text.slice(result.length);
}

/** A fence that opens inside a comment ends with it, which a parse that knows no comments cannot tell. */
function parseBesideComments(source: string, math: boolean): Root {
  for (let text = source, count = 0; ; count++) {
    const tree = parseInert(text, math);
    const comment = count < MAX_COMMENTED_FENCES && /<!--|\{\/\*/.test(text) && commentThatLeaksFence(text, tree);
    if (!comment) return tree;
    text = blankRanges(text, [comment]);
  }
}

function commentThatLeaksFence(text: string, tree: Root): Range | undefined {
  const fences: Range[] = [];
  walk(tree, (node) => {
    if (node.type === 'code') fences.push(rangeOf(node));
    return node.type !== 'paragraph' && node.type !== 'table';
  });
  let next = 0;
  const fenceAround = (offset: number): Range | undefined => {
    while ((fences[next]?.end ?? Infinity) <= offset) next++;
    return (fences[next]?.start ?? Infinity) < offset ? fences[next] : undefined;
  };
  let end = 0;
  for (const { index: start, 0: opener } of text.matchAll(COMMENT_OPENER)) {
    if (start < end || fenceAround(start)) continue;
    end = text.indexOf(opener.endsWith('*') ? '*/' : '-->', start);
    if (end < 0) break;
    if (fenceAround(end)) return { start, end };
  }
  return undefined;
}

function parseInert(text: string, math: boolean): Root {
  const hasCloser = text.includes('</') || text.includes('<!--');
  const inert = (
    hasCloser ? text.replace(URL_AND_CLOSER, (all, url: string, closer?: string) => (closer ? `${url} ` : all)) : text
  )
    .replaceAll('{', INERT['{'])
    .replace(/(?:i(mport)|e(xport))\b(?<=^.{6})/gm, '\u0131$1$2');
  try {
    // A link's destination may be written in angle brackets.
    return parseMdx(inert.replace(/<(?<!\]\(<|\]: <)/g, INERT['<']), { math });
  } catch {
    return parseMdx(inert.replaceAll('<', INERT['<']), { math });
  }
}

function findLiveFences(text: string, tree: Root, language: string | undefined): LiveFence[] {
  const fences: LiveFence[] = [];
  if (language === undefined || !text.includes(language)) return fences;
  walk(tree, (node) => {
    if (node.type !== 'code' || node.lang !== language) return;
    const { start, end } = rangeOf(node);
    const lastLine = lineStart(text, end);
    const closer = lastLine > start ? /(`{3,}|~{3,})\s*$/.exec(text.slice(lastLine, end)) : null;
    const close = closer ? { start: lastLine + closer.index, end } : undefined;
    fences.push({ open: { start, end: lineEnd(text, start) }, close });
  });
  return fences;
}

function findIndentedCode(text: string, dialect: Dialect): IndentedCode[] {
  const blocks: IndentedCode[] = [];
  if (!text.includes('    ') && !text.includes('\t')) return blocks;
  walk(parseMarkdown(text, { math: dialect.math }), (node) => {
    if (node.type !== 'code') return;
    const { start, end } = rangeOf(node);
    const content = text.slice(start, end).trimStart();
    const isMarkup = /^(```|~~~)/.test(content) || (dialect.syntax === 'mdx' && content.startsWith('<'));
    if (!isMarkup) blocks.push({ start, end, value: node.value });
  });
  return blocks;
}

/** The ranges are in order. One that starts within the one before is passed over. */
export function blankRanges(text: string, ranges: Range[]): string {
  let result = '';
  for (const { start, end } of ranges)
    if (start >= result.length) result += text.slice(result.length, start) + blank(text.slice(start, end));
  return result + text.slice(result.length);
}

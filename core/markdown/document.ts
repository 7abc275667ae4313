import type { Code, Definition, Heading, Image, Link, Text } from 'mdast';
import type { Range } from '../model/change';
import type { Dialect } from './dialect';
import { pairTags, type Element } from './elements';
import { readFrontmatter, type Frontmatter } from './frontmatter';
import { lex, type Tokens } from './lexer';
import { deepCodeIn, MAX_NESTING } from './limits';
import { maskTokens, unmask, withoutRunawayUrls } from './mask';
import { ifParsable, ParseError, parseMdx, rangeOf, refuseDepthAt, walk, type Nodes, type Root } from './parse';
import type { Tag } from './tags';
import { findVerbatim, verbatimOf, type LiveFence } from './verbatim';
import { cutOutWordMasks } from './word-masks';

/**
 * A page as its author meant it, whether or not it is valid MDX. The tree holds its Markdown. Tags, expressions
 * and a platform's markers are listed beside the tree, and stand in it as empty expressions.
 */
export interface Document extends Tokens {
  text: string;
  dialect: Dialect;
  frontmatter?: Frontmatter;
  bodyStart: number;
  tree: Root;
  elements: Element[];
  unmatchedCloses: Tag[];
  liveFences: LiveFence[];
  headings: Heading[];
  fences: Code[];
  links: (Link | Image | Definition)[];
  texts: Text[];
}

/** Throws a ParseError only for a page that is nested too deeply. `compiled` is its tree as strict MDX, which spares a parse or two. */
export function readDocument(text: string, dialect: Dialect, compiled?: Root): Document {
  if (dialect.read) return dialect.read(text);
  const frontmatter = readFrontmatter(text);
  const bodyStart = frontmatter?.end ?? (text.startsWith('\uFEFF') ? 1 : 0);
  // Code that is too deep to read would pass for stray text.
  if (dialect.syntax === 'mdx') refuseDepthAt(deepCodeIn(text));
  const body = '\n'.repeat(bodyStart) + text.slice(bodyStart);
  const verbatim = compiled ? verbatimOf(body, withoutFrontmatter(compiled)) : findVerbatim(body, dialect);
  const tokens = lex(verbatim, bodyStart, dialect);
  const masked = maskTokens(verbatim.text, tokens);
  const isRead = masked === verbatim.text && (compiled !== undefined || !MADE_INERT.test(masked));
  // This may add to the tokens.
  const tree = isRead ? verbatim.tree : parseMasked(masked, text, dialect, tokens);
  const document: Document = Object.assign(tokens, pairTags(text, tokens.tags), {
    text,
    dialect,
    frontmatter,
    bodyStart,
    tree,
    liveFences: verbatim.liveFences,
    headings: [],
    fences: [],
    links: [],
    texts: [],
  });
  collectNodes(document);
  refuseDeepElements(document.elements);
  return document;
}

const MADE_INERT = /[<{]|(?:im|ex)port(?<=^.{6})/m;
/** Each repair parses the page again, so a short page may have more of them. */
const mostRepairs = (text: string): number => Math.max(20, 1_000_000 / text.length);

const withoutFrontmatter = (tree: Root): Root =>
  tree.children[0]?.type === 'yaml' ? { ...tree, children: tree.children.slice(1) } : tree;

/** The first parse can mistake where code ends. What the second then trips on is stray text too. */
function parseMasked(first: string, text: string, { math }: Dialect, tokens: Tokens): Root {
  for (let masked = first, repairs = 0; ; repairs++) {
    try {
      const tree = parseMdx(masked, { math });
      const mended = withoutRunawayUrls(masked, text, tree);
      return cutOutWordMasks(mended === masked ? tree : parseMdx(mended, { math }), masked, text);
    } catch (error) {
      if (!(error instanceof ParseError) || repairs >= mostRepairs(text)) throw error;
      const at = Math.max(masked.lastIndexOf('<', error.offset), masked.lastIndexOf('{', error.offset));
      if (at < 0) throw error;
      tokens.strays = [...tokens.strays, at].sort((a, b) => a - b);
      masked = `${masked.slice(0, at)},${masked.slice(at + 1)}`;
    }
  }
}

function collectNodes(document: Document): void {
  const hasInert = document.strays.length + document.tags.length + document.htmlComments.length > 0;
  const markerStarts = new Set(document.markers.map(({ start }) => start));
  walk(document.tree, (node, _parent, depth) => {
    // A list takes two levels of the tree for each that a reader sees.
    if (depth > MAX_NESTING * 2 || (depth > MAX_NESTING && node.type === 'blockquote'))
      refuseDepthAt(rangeOf(node).start);
    if (node.type === 'heading' && !markerStarts.has(rangeOf(node).start)) document.headings.push(node);
    else if (node.type === 'code') document.fences.push(node);
    else if (node.type === 'link' || node.type === 'image' || node.type === 'definition') document.links.push(node);
    else if (node.type === 'text') document.texts.push(node);
    if (!hasInert) return;
    if (node.type === 'text') node.value = unmask(node.value);
    else if (node.type === 'image' && node.alt) node.alt = unmask(node.alt);
  });
}

function refuseDeepElements(elements: Element[]): void {
  const depths = new Map<Element | undefined, number>();
  for (const element of elements) {
    const depth = (depths.get(element.parent) ?? 0) + 1;
    if (depth > MAX_NESTING) refuseDepthAt(element.start);
    depths.set(element, depth);
  }
}

/** The nodes that hold an offset, from the root inwards. */
export function ancestorsAt(document: Document, offset: number): Nodes[] {
  const path: Nodes[] = [document.tree];
  for (let node: Nodes = document.tree; 'children' in node;) {
    const children: Nodes[] = node.children;
    const child = children[firstEndingAfter(children, offset, rangeOf)];
    if (!child || rangeOf(child).start > offset) break;
    path.push((node = child));
  }
  return path;
}

/** The index of the first item that ends after an offset, in a list that is in text order. */
export function firstEndingAfter<T>(items: readonly T[], offset: number, range: (item: T) => Range): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (range(items[middle] as T).end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The tokens of a list that lie within a range. */
export function tokensWithin<T extends Range>(tokens: readonly T[], range: Range): T[] {
  if (tokens.length === 0) return [];
  const from = firstEndingAfter(tokens, range.start, (token) => token);
  const to = firstEndingAfter(tokens, range.end, (token) => token);
  return tokens.slice(from, to).filter(({ start }) => start >= range.start);
}

/** Whether a range is plain Markdown, with no tag or expression in it. */
export function isPlainMarkdown(document: Document, range: Range): boolean {
  return tokensWithin(document.tags, range).length + tokensWithin(document.expressions, range).length === 0;
}

/** The innermost element that an offset lies in. */
export function elementAround({ elements }: Document, offset: number): Element | undefined {
  const after = firstEndingAfter(elements, offset, ({ start }) => ({ start, end: start }));
  let element = elements[after - 1];
  while (element && element.end <= offset) element = element.parent;
  return element;
}

/** The `{#id}` that a heading has. */
export const writtenId = ({ headingIds }: Document, heading: Range): string | undefined =>
  tokensWithin(headingIds, heading)[0]?.id;

/** For a file that is only consulted. One that cannot be parsed has its own finding. */
export function tryDocument(text: string, dialect: Dialect): Document | undefined {
  return ifParsable(() => readDocument(text, dialect));
}

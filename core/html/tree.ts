import { Parser } from 'htmlparser2';
import { MAX_NESTING } from '../markdown/limits';
import { refuseDepthAt } from '../markdown/parse';
import type { Range } from '../model/change';

export interface HtmlText extends Range {
  name: '#text';
  /** With character references decoded. */
  value: string;
}

export interface HtmlElement extends Range {
  /** In lower case, like the names of attributes. The whole page is `#root`. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: HtmlNode[];
  parent?: HtmlElement;
  /** Where its opening tag ends. */
  openEnd: number;
}

export type HtmlNode = HtmlText | HtmlElement;

/** The range of a node that a rule made up. */
export const NOWHERE: Range = { start: -1, end: -1 };

export const isElement = (node: HtmlNode): node is HtmlElement => node.name !== '#text';
export const makeText = (value: string): HtmlText => ({ name: '#text', value, ...NOWHERE });

export function makeElement(
  name: string,
  attributes: HtmlElement['attributes'] = {},
  children: HtmlNode[] = [],
): HtmlElement {
  return { name, attributes, children, openEnd: -1, ...NOWHERE };
}

/** Where the body starts: after a byte order mark, and a DOCTYPE's own declarations, which HTML has no syntax for. */
export function afterProlog(text: string): number {
  const subset = /^\uFEFF?\s*(?:<\?xml[^>]*>\s*)?<!DOCTYPE[^>[]*\[/i.exec(text);
  const close = subset && /\]\s*>/.exec(text);
  return close ? close.index + close[0].length : text.startsWith('\uFEFF') ? 1 : 0;
}

/**
 * Reads HTML, or XHTML such as Confluence's storage format. Only HTML's own entities are known: none that a page
 * declares is expanded or fetched. Throws a ParseError for a page that is nested too deeply.
 */
export function parseHtml(text: string): HtmlElement {
  const base = afterProlog(text);
  const root: HtmlElement = { ...makeElement('#root'), start: 0, openEnd: 0, end: text.length };
  let open = root;
  let depth = 0;
  let reached = base;
  const advance = (): number => (reached = Math.min(text.length, Math.max(reached, base + parser.endIndex + 1)));
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const start = Math.max(reached, base + parser.startIndex);
        if (++depth > MAX_NESTING) refuseDepthAt(start);
        const element = { name, attributes, children: [], parent: open, start, openEnd: advance(), end: reached };
        open.children.push(element);
        open = element;
      },
      onclosetag(_name, isImplied) {
        if (!open.parent) return;
        open.end = isImplied ? reached : advance();
        open = open.parent;
        depth--;
      },
      ontext(value) {
        const last = open.children.at(-1);
        if (last && !isElement(last)) Object.assign(last, { value: last.value + value, end: advance() });
        else open.children.push({ name: '#text', value, start: reached, end: advance() });
      },
      oncomment: advance,
      onprocessinginstruction: advance,
    },
    { recognizeCDATA: true, recognizeSelfClosing: true },
  );
  parser.end(text.slice(base));
  return root;
}

export function hasClass({ attributes }: HtmlElement, name: string): boolean {
  const classes = attributes.class;
  return classes !== undefined && classes.includes(name) && classes.split(/\s+/).includes(name);
}

type Test = (element: HtmlElement) => boolean;

/** The first descendant that passes. */
export function find(within: HtmlElement, test: Test): HtmlElement | undefined {
  for (const child of within.children) {
    const found = isElement(child) ? (test(child) ? child : find(child, test)) : undefined;
    if (found) return found;
  }
  return undefined;
}

export function findAll(within: HtmlElement, test: Test, found: HtmlElement[] = []): HtmlElement[] {
  for (const child of within.children) {
    if (!isElement(child)) continue;
    if (test(child)) found.push(child);
    findAll(child, test, found);
  }
  return found;
}

export const findClass = (within: HtmlElement, name: string): HtmlElement | undefined =>
  find(within, (element) => hasClass(element, name));

export const childrenNamed = (within: HtmlElement, name: string): HtmlElement[] =>
  within.children.filter((child): child is HtmlElement => child.name === name);

/** The text exactly, as code needs it. */
export function textOf(node: HtmlNode | undefined): string {
  if (!node) return '';
  if (!isElement(node)) return node.value.replace(/\r\n?/g, '\n');
  return node.name === 'br' ? '\n' : node.children.map(textOf).join('');
}

/** The text on one line, as a title needs it. */
export const wordsOf = (node: HtmlNode | undefined): string => textOf(node).replace(/\s+/g, ' ').trim();

import type { Heading, Image, Link, Text } from 'mdast';
import { STRICT_MDX, type Dialect } from '../markdown/dialect';
import { readDocument, type Document } from '../markdown/document';
import type { Range } from '../model/change';
import { decodePath } from '../rules/address';
import { findAll, isElement, parseHtml, wordsOf, type HtmlElement } from './tree';

export interface HtmlPage {
  root: HtmlElement;
  /** The elements that links can point at, with the id of each. */
  anchors: Map<HtmlElement, string>;
}

const pages = new WeakMap<Document, HtmlPage>();
let emptyDocument: Document | undefined;

export const headingDepth = (name: string): number => (/^h[1-6]$/.test(name) ? Number(name[1]) : 0);

/** `contentOf` finds the part of a page that its author wrote. Only headings, links and anchors in there count. */
export function htmlDialect(contentOf = (root: HtmlElement): HtmlElement => root): Dialect {
  const dialect: Dialect = {
    ...{ syntax: 'html', math: false, indentedCode: false },
    read(text) {
      const root = parseHtml(text);
      const content = contentOf(root);
      const elements = findAll(content, () => true);
      const headings = elements.filter(({ name }) => headingDepth(name) > 0).map(headingNode);
      const prose = { type: 'paragraph' as const, children: [textNode(content)], position: positionOf(content) };
      const document: Document = {
        ...(emptyDocument ??= readDocument('', STRICT_MDX)),
        ...{ text, dialect, headings, bodyStart: text.startsWith('\uFEFF') ? 1 : 0 },
        tree: { type: 'root', children: [prose], position: positionOf(root) },
        links: elements.flatMap((element) => linkNode(text, element) ?? []),
      };
      pages.set(document, { root, anchors: anchorsAmong(elements) });
      return document;
    },
  };
  return dialect;
}

export const HTML_DIALECT = htmlDialect();

export const htmlOf = (document: Document): HtmlPage =>
  pages.get(document) ?? { root: parseHtml(document.text), anchors: new Map() };

/** The ids that must keep working. */
export const htmlHeadingIds = (document: Document): string[] => [...htmlOf(document).anchors.values()];

/** Exports put ids on much else, which matter only if the page links to them. */
function anchorsAmong(elements: HtmlElement[]): HtmlPage['anchors'] {
  const linked = new Set(
    elements.flatMap(({ attributes: { href } }) => (href?.startsWith('#') ? decodePath(href.slice(1)) : [])),
  );
  const anchors: HtmlPage['anchors'] = new Map();
  for (const element of elements) {
    const { name, attributes, children } = element;
    const id = attributes.id ?? (name === 'a' ? attributes.name : undefined);
    const isAnchor = name === 'a' ? !attributes.href : name === 'span' && children.length === 0;
    if (id && (isAnchor || headingDepth(name) > 0 || linked.has(id))) anchors.set(element, id);
  }
  return anchors;
}

function positionOf({ start, end }: Range): NonNullable<Text['position']> {
  return {
    start: { line: 1, column: 1, offset: Math.max(start, 0) },
    end: { line: 1, column: 1, offset: Math.max(end, 0) },
  };
}

const textNode = (element: HtmlElement): Text => ({
  type: 'text',
  value: wordsOf(element),
  position: positionOf(element),
});

function headingNode(element: HtmlElement): Heading {
  const depth = headingDepth(element.name) as Heading['depth'];
  return { type: 'heading', depth, children: [textNode(element)], position: positionOf(element) };
}

/** It is placed at its address, which is what a fix replaces. */
function linkNode(text: string, element: HtmlElement): Link | Image | undefined {
  const { name, attributes, start, openEnd } = element;
  const url = name === 'a' ? attributes.href : name === 'img' ? attributes.src : undefined;
  const written = url && /(\s(?:href|src)\s*=\s*["']?)([^"'>]*)/i.exec(text.slice(start, openEnd));
  if (!url || !written) return undefined;
  const end = start + written.index + written[0].length;
  const position = positionOf({ start: end - (written[2]?.length ?? 0), end });
  if (name === 'img') return { type: 'image', url, alt: attributes.alt, position };
  const label = element.children.some(isElement) ? url : wordsOf(element);
  return { type: 'link', url, children: [{ type: 'text', value: label, position }], position };
}

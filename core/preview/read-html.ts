import { isElement, parseHtml, type HtmlNode } from '../html/tree';
import type { Raw } from '../rules/preview-syntax';
import { rawTag } from './raw';

const HTML_DOCUMENT = /^\s*<(?:!doctype html[^>[]*>|html[\s>])/i;
const XML_TAG = /<[a-z]{1,20}:[a-z]/;

const rawOf = (node: HtmlNode): Raw =>
  isElement(node) ? rawTag(node.name, node.start, node.attributes, node.children.map(rawOf)) : node.value;

/**
 * An HTML document is read as a browser reads it. XML, such as Confluence's storage format, and a page that is too
 * much for that parser are read as the rules read them. Throws a ParseError for one that is nested too deeply.
 */
export async function readHtml(text: string): Promise<Raw[]> {
  const isDocument = HTML_DOCUMENT.test(text) && !XML_TAG.test(text);
  // Only such a preview pays for loading the parser.
  const shown = isDocument && (await import('./browser-html')).readAsBrowser(text.replace(/^\uFEFF/, ' '));
  return shown || parseHtml(text).children.map(rawOf);
}

import { destinationOf } from '../../markdown/destination';
import { escapeDestination, quoteAttribute } from '../../markdown/escape';
import { walk } from '../../markdown/parse';
import type { Range } from '../../model/change';
import { newAddress, splitAddress } from '../address';
import { edit } from '../layout';
import type { Page, Rule } from '../page';
import type { Usage } from '../source';

const EMBEDDING_ATTRIBUTES = new Set(['src', 'poster', 'img', 'srcSet', 'srcset']);

export function usageOfAttribute(elementName: string, attributeName: string): Usage | undefined {
  if (attributeName === 'href' || attributeName === 'to') return 'link';
  if (elementName === 'iframe' && attributeName === 'src') return 'link';
  return EMBEDDING_ATTRIBUTES.has(attributeName) ? 'embed' : undefined;
}

export const links: Rule = {
  id: 'link',
  title: 'Link',
  description: "Writes a link as its page's address in the new site, keeping the query and the fragment.",
  apply: (page) => rewriteAddresses(page, 'link'),
};

export const images: Rule = {
  id: 'image',
  title: 'Image',
  description: "Writes an image's or a video's path as the place that its file gets in the target.",
  apply: (page) => rewriteAddresses(page, 'embed'),
};

function rewriteAddresses(page: Page, wanted: Usage): void {
  const { document } = page;
  const rewrite = (at: Range, old: string, write: (href: string) => string): void => {
    if (page.isTaken(at.start)) return;
    const { href, risk } = newAddress(page, at, old, wanted);
    if (href !== old) page.propose({ summary: `${old} → ${href}`, edits: [edit(at, write(href))], risk });
  };

  const imageLabels = new Set<string>();
  if (document.links.some(({ type }) => type === 'definition')) {
    walk(document.tree, (node) => void (node.type === 'imageReference' && imageLabels.add(node.identifier)));
  }
  for (const node of document.links) {
    const isImage = node.type === 'image' || (node.type === 'definition' && imageLabels.has(node.identifier));
    const at = (isImage ? 'embed' : 'link') === wanted ? destinationOf(page.text, node) : undefined;
    if (at) rewrite(at, node.url, (href) => asWritten(page.text.slice(at.start, at.end), href));
  }
  for (const { name, open } of document.elements) {
    for (const { name: attribute, text, valueRange } of open.attributes) {
      const isOneAddress =
        text !== undefined && !(attribute.toLowerCase() === 'srcset' && /,|\s[\d.]+[wx]$/.test(text));
      if (isOneAddress && usageOfAttribute(name, attribute) === wanted) rewrite(valueRange, text, quoteAttribute);
    }
  }
}

/** Keeps the query and the fragment byte for byte, where they needed no escaping. */
function asWritten(written: string, href: string): string {
  const { path, suffix } = splitAddress(href);
  return suffix && written.endsWith(suffix) ? escapeDestination(path) + suffix : escapeDestination(href);
}

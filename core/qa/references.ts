import { destinationOf } from '../markdown/destination';
import type { Document } from '../markdown/document';
import { spanOf } from '../markdown/javascript';
import { importedNames, importsIn } from '../markdown/page-code';
import { rangeOf } from '../markdown/parse';
import type { Range } from '../model/change';
import { IMAGE_FILE, splitAddress } from '../rules/address';
import type { Import, PageAddress } from './types';

const ADDRESS_PROPS = new Set(['href', 'src', 'poster']);

const inner = ({ start, end }: Range): Range => ({ start: start + 1, end: end - 1 });

/** Every link, image, definition and address prop of a page. */
export function addressesOf({ text, links, tags, autolinks }: Document): PageAddress[] {
  const addresses: PageAddress[] = [];
  for (const node of links) {
    const written = destinationOf(text, node) ?? rangeOf(node);
    const isDefinition = node.type === 'definition';
    const isImage = node.type === 'image' || (isDefinition && IMAGE_FILE.test(splitAddress(node.url).path));
    const { start, end } = text[written.start] === '<' ? inner(written) : written;
    const form = isDefinition ? 'definition' : 'markdown';
    addresses.push({ start, end, href: node.url, usage: isImage ? 'embed' : 'link', form });
  }
  for (const range of autolinks.map((each) => inner(each))) {
    const href = text.slice(range.start, range.end);
    if (href.includes('://')) addresses.push({ ...range, href, usage: 'link', form: 'markdown' });
  }
  for (const tag of tags) {
    for (const { name, text: href, form, valueRange, expression } of tag.attributes) {
      const isLink = name === 'href' || (name === 'to' && tag.name === 'Link');
      const isAddress = isLink || ADDRESS_PROPS.has(name) || (name === 'img' && tag.name === 'Card');
      if (href === undefined || !isAddress) continue;
      const range = form === 'unquoted' ? valueRange : inner(expression ? spanOf(expression) : valueRange);
      addresses.push({ ...range, href, usage: isLink || tag.name === 'iframe' ? 'link' : 'embed', form: 'attribute' });
    }
  }
  return addresses.filter(({ href }) => href.trim() !== '');
}

export function importsOf(document: Document): Import[] {
  return importsIn(document).map((statement) => ({
    ...spanOf(statement.source),
    specifier: statement.source.value,
    names: importedNames(statement),
  }));
}

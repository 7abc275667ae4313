import { headingDepth } from '../../../html/document';
import { slug } from 'github-slugger';
import { childrenNamed, isElement, makeText, wordsOf, type HtmlElement, type HtmlNode } from '../../../html/tree';
import { decodePath } from '../../../rules/address';
import { macroName, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

export const resourceOf = (element: HtmlElement | undefined): HtmlElement | undefined =>
  element?.children.filter(isElement).find(({ name }) => name.startsWith('ri:'));

/** What a resource identifier calls a page, a file or a web address, and how `resolve` is asked for it. */
export function addressOf(resource: HtmlElement | undefined): { label: string; href: string } {
  const url = resource?.attributes['ri:value'];
  const label = url ?? resource?.attributes['ri:filename'] ?? resource?.attributes['ri:content-title'] ?? '';
  return { label, href: url ?? encodeURIComponent(label) };
}

export const links: ConfluenceRule = {
  id: 'storage-link',
  title: 'Link or anchor',
  description: 'Writes an ac:link as a link to its page, attachment or anchor, and gives headings the ids for that.',
  read(element, _page, { isStorage, slugger, ownIds }) {
    const { name, attributes } = element;
    if (isStorage && headingDepth(name) > 0) {
      const withoutMacros = element.children.filter((it) => !isElement(it) || !macroName(it));
      const id = slugger.slug(wordsOf({ ...element, children: withoutMacros }));
      const repeatsId = (it: HtmlNode): boolean =>
        isElement(it) && macroName(it) === 'anchor' && slug(setting(it)) === id;
      return { as: 'tag', name, attributes: { id }, children: element.children.filter((it) => !repeatsId(it)) };
    }
    // Cloud links to a heading as `#Its-Words`.
    const fragment =
      isStorage && name === 'a' && attributes.href?.startsWith('#') && decodePath(attributes.href.slice(1));
    if (fragment && !ownIds.has(fragment))
      return {
        as: 'tag',
        name,
        attributes: { ...attributes, href: `#${slug(fragment)}` },
        drops: [{ start: element.start, end: element.openEnd }],
      };
    if (macroName(element) === 'anchor') return { as: 'anchor', id: slug(setting(element)) };
    if (name !== 'ac:link') return undefined;

    const resource = resourceOf(element);
    const body = [...childrenNamed(element, 'ac:link-body'), ...childrenNamed(element, 'ac:plain-text-link-body')];
    const anchor = attributes['ac:anchor'];
    const { label, href } = addressOf(resource);
    const labelled = (words: string): HtmlElement['children'] =>
      body.some(({ children }) => children.length > 0) ? body : [makeText(words)];
    if (href || anchor) {
      const address = href + (anchor ? `#${slug(anchor)}` : '');
      return { as: 'tag', name: 'a', attributes: { href: address }, children: labelled(label || (anchor ?? '')) };
    }
    if (!resource || resource.name === 'ri:page') return { as: 'contents', children: body };
    const known = Object.values(resource.attributes).join(' ');
    return {
      as: 'contents',
      children: labelled(resource.name === 'ri:user' ? `@${known}` : known),
      flag: `This link names a Confluence ${resource.name.slice(3)} (${known}), which has no address here.`,
    };
  },
};

import { HTML_BLOCK } from '../../../html/changes';
import type { HtmlRule } from '../../../html/rule';
import { childrenNamed, find, findAll, findClass, hasClass, makeElement, makeText, wordsOf } from '../../../html/tree';

export const images: HtmlRule = {
  id: 'figure',
  title: 'Figure',
  description: 'Writes an image without the link to itself, and frames one that has a caption.',
  read(element) {
    const image =
      element.name === 'figure' && hasClass(element, 'image') && find(element, ({ name }) => name === 'img');
    if (!image) return undefined;
    const link = image.parent?.name === 'a' ? image.parent : undefined;
    const linksToItself = link !== undefined && link.attributes.href === image.attributes.src;
    const drops = linksToItself ? [{ start: link.start, end: link.openEnd }] : [];
    const picture = makeElement('p', {}, [linksToItself ? image : (link ?? image)]);
    const [caption] = childrenNamed(element, 'figcaption');
    if (!caption || find(caption, ({ name }) => name === 'a'))
      return { as: 'contents', children: [picture, makeElement('p', {}, caption?.children)], drops };
    return { as: 'construct', construct: { type: 'frame', caption: wordsOf(caption) }, children: [picture], drops };
  },
};

export const bookmarks: HtmlRule = {
  id: 'bookmark',
  title: 'Bookmark',
  description: 'Writes a web bookmark as a card, without the pictures that Notion took from the other site.',
  read(element) {
    const { href } = element.attributes;
    if (!href || !hasClass(element, 'bookmark')) return undefined;
    const description = findClass(element, 'bookmark-description');
    return {
      as: 'construct',
      construct: { type: 'card', title: wordsOf(findClass(element, 'bookmark-title')) || href, href },
      children: description ? [description] : [],
      drops: findAll(element, (each) => each.name === 'img' || hasClass(each, 'bookmark-href')),
    };
  },
};

/** Names the link to an uploaded file after the file, in place of its address in Notion’s storage. */
export const attachments: HtmlRule = {
  ...HTML_BLOCK,
  read(element) {
    if (element.name !== 'a' || !element.parent || !hasClass(element.parent, 'source')) return undefined;
    const name = /^(?:attachment:[\w-]+:|https:\/\/[\w.-]+\.amazonaws\.com\/.*\/)([^/]+)$/.exec(wordsOf(element))?.[1];
    if (!name) return undefined;
    const { attributes, children } = element;
    return { as: 'tag', name: 'a', attributes, children: [makeText(name)], drops: children };
  },
};

import type { Meaning } from '../../../html/rule';
import { childrenNamed, find, hasClass, makeElement, makeText, wordsOf, type HtmlElement } from '../../../html/tree';
import type { Page } from '../../../rules/page';
import { macroName, parameter, setting } from '../macro';
import type { ConfluenceRule } from '../rule';
import { addressOf, resourceOf } from './links';

const VIEWER = /^(view-file|viewpdf|viewdoc|viewxls|viewppt|multimedia|widget|iframe)$/;
const DIAGRAM = /^((inc-)?drawio(-sketch)?|gliffy)$/;
const PLAYABLE = /\.(mp4|webm|mov|mp3|wav|ogg)$/i;

function storedImage(element: HtmlElement): Meaning {
  const { 'ac:alt': alt, 'ac:title': title, 'ac:width': width } = element.attributes;
  const image = makeElement('img', { src: addressOf(resourceOf(element)).href, alt, title, width });
  const caption = childrenNamed(element, 'ac:caption')[0];
  const figure = caption && makeElement('figure', {}, [image, makeElement('figcaption', {}, caption.children)]);
  return { as: 'contents', children: [figure ?? image] };
}

function viewer(element: HtmlElement, macro: string): Meaning | undefined {
  const source = parameter(element, 'name') ?? parameter(element, 'url') ?? parameter(element, 'src');
  const resource = resourceOf(source);
  const { label, href } = resource ? addressOf(resource) : { label: wordsOf(source), href: wordsOf(source) };
  if (!href) return undefined;
  const title = setting(element, 'title') || undefined;
  if (macro === 'iframe' || PLAYABLE.test(label))
    return { as: 'tag', name: macro === 'iframe' ? macro : 'video', attributes: { src: href, title }, children: [] };
  return { as: 'tag', name: 'a', attributes: { href }, children: [makeText(title ?? label)] };
}

/** The editor attaches a picture of each diagram to its page. */
function diagram(element: HtmlElement, { places }: Page): Meaning | undefined {
  const alt = setting(element, 'diagramName') || setting(element, 'name');
  const src = encodeURIComponent(`${alt}.png`);
  const isAttached = places.address(src, 'embed').kind === 'moved';
  return isAttached ? { as: 'tag', name: 'p', children: [makeElement('img', { src, alt })] } : undefined;
}

export const media: ConfluenceRule = {
  id: 'attachment',
  title: 'Image or file',
  description: 'Writes an embedded image or diagram as an image, and an embedded file as a link that bears its name.',
  read(element, page) {
    const { name, attributes } = element;
    if (name === 'ac:image') return storedImage(element);
    const macro = macroName(element);
    if (macro && DIAGRAM.test(macro)) return diagram(element, page);
    if (macro) return VIEWER.test(macro) ? viewer(element, macro) : undefined;
    const alias = attributes['data-linked-resource-default-alias'];
    const thumbnail = hasClass(element, 'confluence-embedded-file') && find(element, (child) => child.name === 'img');
    if (!alias || !thumbnail) return undefined;
    return {
      as: 'tag',
      name,
      children: [makeText(alias), makeText(` ${wordsOf(element).replace(alias, '')}`)],
      drops: [thumbnail],
    };
  },
};

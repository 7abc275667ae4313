import { attributeOf, type Element } from '../markdown/elements';
import { escapeDestination, escapeText, migrateMarker, quoteAttribute } from '../markdown/escape';
import { endsLine, startsLine } from '../markdown/mask';
import type { Attribute } from '../markdown/tags';
import type { Edit } from '../model/change';
import { IMAGE_FILE, splitAddress } from './address';
import type { Draft } from './change-list';
import { blockRemoval, edit, indent } from './layout';
import type { Page } from './page';
import { positionOf, prefixBeside } from './position';
import { quoteTag } from './tag-edits';

const SHOWN_PROPS = ['title', 'heading', 'label', 'summary', 'caption', 'description', 'desc', 'text'];
const UNSEEN_PROPS = ['id', 'class', 'className', 'style', 'key'];

/**
 * Puts a marker in place of a tag. Its content stays, and so do the words, the link and the image in its props.
 * `fences` has the props that are shown as code.
 */
export function proposeUnknown(page: Page, element: Element, fences = new Map<Attribute, string>()): Draft | undefined {
  const { document, text, target } = page;
  const { name, open, close } = element;
  const isBlock = !positionOf(document, open).block;
  const code = isBlock ? [...fences] : [];
  const tag = code.reduce(
    (quoted, [attribute]) => quoted.replace(quoteTag(document, attribute), () => `${attribute.name}={…}`),
    quoteTag(document, open),
  );
  const marker = migrateMarker(`${target.label} has no counterpart for ${tag}`);
  const shown = [...shownByProps(page, element), ...code.map(([, fence]) => fence)];
  // In a sentence or a cell, a tag with no content most likely shows its first prop.
  const value = open.attributes.find((prop) => prop.form === 'quoted' && !UNSEEN_PROPS.includes(prop.name))?.text;
  if (!isBlock && !close && shown.length === 0 && value) shown.push(escapeText(value.replace(/\s+/g, ' ')));
  const id = attributeOf(element, 'id')?.text;
  if (id && (close || open.attributes.length === 1)) shown.unshift(`<span id=${quoteAttribute(id)} />`);

  const isEmpty = text.slice(open.end, close?.start ?? 0).trim() === '';
  let opener = [marker, ...shown].join(' ');
  if (isBlock) {
    // Other tags on the line must stay a block, which they would not beside text.
    const before = startsLine(text, open.start) ? '' : '\n';
    const after =
      (shown.length > 0 && code.length === 0 ? '\n' : '') +
      (endsLine(text, isEmpty && close ? close.end : open.end) ? '' : '\n');
    opener = indent(before + [marker, ...shown].join('\n\n') + after, prefixBeside(document, open));
  }
  const edits: Edit[] = isEmpty
    ? [edit({ start: open.start, end: (close ?? open).end }, opener)]
    : [edit(open, opener), ...(close ? [blockRemoval(document, close)] : [])];
  page.claim(element);
  page.noteUnknown(element);
  page.flag(open, `${target.label} has no <${name}>. Map it in galley.yaml, or replace it by hand.`);
  const removes = open.attributes.filter((attribute) => !attribute.text || !SHOWN_PROPS.includes(attribute.name));
  return page.propose({ summary: `Mark <${name}> and keep its content`, edits, risk: 'review', removes });
}

function shownByProps(page: Page, element: Element): string[] {
  const moved = (href: string, usage: 'link' | 'embed'): string | undefined => {
    const found = page.places.address(href, usage);
    return found.kind === 'missing' ? undefined : escapeDestination(found.kind === 'moved' ? found.href : href);
  };
  const words = SHOWN_PROPS.flatMap((prop) => attributeOf(element, prop)?.text?.replace(/\s+/g, ' ').trim() || []).map(
    escapeText,
  );
  const href = attributeOf(element, 'href', 'to', 'url')?.text;
  const link = href ? moved(href, 'link') : undefined;
  if (link) words[0] = `[${words[0] ?? escapeText(link)}](${link})`;
  else if (words[0] && attributeOf(element, 'title', 'heading')?.text) words[0] = `**${words[0]}**`;

  const src = attributeOf(element, 'src', 'img', 'image')?.text;
  const image = src && IMAGE_FILE.test(splitAddress(src).path) ? moved(src, 'embed') : undefined;
  return image ? [`![${escapeText(attributeOf(element, 'alt')?.text ?? '')}](${image})`, ...words] : words;
}

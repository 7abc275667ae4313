import { oneLine } from '../../../base/words';
import { attributeOf, isComponentName, type Element } from '../../../markdown/elements';
import { escapeText, writeProps } from '../../../markdown/escape';
import { PLAYER_CLASS } from '../../../mdx/components/render';
import { addressOf, evaluateAttribute } from '../../../mdx/evaluate';
import { CALLOUT_KINDS, proposeCallout } from '../../../mdx/rules/admonitions';
import { isUnknown } from '../../../mdx/rules/unknown-components';
import { namesUsedBy, type Scope } from '../../../mdx/scope';
import { IMAGE_FILE, splitAddress } from '../../../rules/address';
import type { Draft } from '../../../rules/change-list';
import { blockEdits, edit } from '../../../rules/layout';
import { proposeAccordion } from '../../../rules/markdown/details';
import type { Page } from '../../../rules/page';
import { hasContent, replaceTags, selfClosed, tagsFor } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';
import { proposeImage } from './image-components';
import { propWords } from './tabs';

type Guess = (page: Page, element: Element, scope: Scope) => Draft | undefined;

export const lookalikeComponents: DocusaurusRule = {
  id: 'lookalike-component',
  title: 'Look-alike component',
  description:
    "Writes a site's own image, video, card, callout or accordion as the target's. A guess, from its name and props.",
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (!isUnknown(page, scope, element) || !isComponentName(element.name)) continue;
      if (scope.themeName(element.name) === 'Details') {
        scope.replaced([element.name], proposeAccordion(page, element, summaryOf(element)));
        continue;
      }
      for (const guess of [image, video, card, cards, callout, accordion]) {
        const change = guess(page, element, scope);
        if (!change) continue;
        change.risk = 'review';
        page.claim(element);
        page.noteUnknown(element);
        scope.replaced([element.name, ...namesUsedBy(element)], change);
        page.flag(
          element.open,
          `<${element.name}> is the site's own. Galley guessed its counterpart; map it to be sure.`,
          'info',
        );
        break;
      }
    }
  },
};

const summaryOf = (element: Element): string | undefined => propWords(element, 'summary', 'title', 'label');

const image: Guess = (page, element, scope) => {
  const source = evaluateAttribute(page, scope, attributeOf(element, 'src', 'img', 'image'));
  const isImage = source && (typeof source.value !== 'string' || IMAGE_FILE.test(splitAddress(source.value).path));
  const showsMore = attributeOf(element, 'caption', 'href', 'to', 'description');
  const saysSo =
    /im(g|age)|zoom|figure|screenshot|thumbnail|picture/i.test(element.name) || attributeOf(element, 'alt');
  return isImage && !showsMore && saysSo ? proposeImage(page, scope, element, source) : undefined;
};

const video: Guess = (page, element, scope) => {
  if (
    !/youtube|vimeo|video|player/i.test(element.name) ||
    (hasContent(element) && element.close?.start !== element.open.end)
  )
    return undefined;
  const source = evaluateAttribute(page, scope, attributeOf(element, 'src', 'url'));
  const url = source && addressOf(page, element.open, source, 'embed').href;
  const id = /youtube/i.test(element.name) ? attributeOf(element, 'id', 'videoId')?.text : undefined;
  const youTubeId = id ?? /(?:youtu\.be\/|youtube\.com\/(?:watch\?v=|embed\/))([\w-]+)/.exec(url ?? '')?.[1];
  const src = youTubeId ? `https://www.youtube.com/embed/${youTubeId}` : url;
  if (src === undefined) return undefined;
  const props = { className: PLAYER_CLASS, src, title: attributeOf(element, 'title')?.text };
  const isFile = /\.(mp4|webm|mov|ogg)$/i.test(splitAddress(src).path);
  const tag = isFile
    ? `<video${writeProps({ controls: true, ...props })} />`
    : `<iframe${writeProps({ ...props, allowFullScreen: true })} />`;
  return page.propose({
    summary: `Write <${element.name}> as an embedded video`,
    edits: [edit(element, tag)],
    removes: element.open.attributes.filter(({ name }) => name !== 'title'),
  });
};

const card: Guess = (page, element, scope) => {
  const title = attributeOf(element, 'title', 'name', 'label', 'header', 'heading')?.text;
  const description = attributeOf(element, 'description', 'desc', 'text', 'subtitle', 'summary', 'body', 'content');
  const link = attributeOf(element, 'to', 'href', 'link', 'url');
  const target = evaluateAttribute(page, scope, link);
  if (!/card$/i.test(element.name) || title === undefined) return undefined;
  const asWritten = (attribute: typeof link): string =>
    attribute
      ? page.text
          .slice(attribute.valueRange.start, attribute.valueRange.end)
          .replace(/\bprops\.(?=\w)/g, page.target.bareSnippetProps ? '' : '$&')
      : '';
  const isPortable = (attribute: typeof link): boolean =>
    !!attribute?.expression && scope.missingIn(attribute.expression).length === 0;

  const href = link && target && addressOf(page, link, target, 'link').href;
  const picture = attributeOf(element, 'img', 'image');
  const source = evaluateAttribute(page, scope, picture);
  const image = picture && source && addressOf(page, picture, source, 'embed').href;
  const tags = tagsFor(page, { type: 'card', title, href, image });
  if (href === undefined && isPortable(link)) tags.open = `${tags.open.slice(0, -1)} href=${asWritten(link)}>`;
  const words =
    description?.text !== undefined
      ? escapeText(oneLine(description.text))
      : isPortable(description)
        ? asWritten(description)
        : '';
  const open = words ? `${tags.open}\n  ${words}` : tags.open;
  const edits = hasContent(element)
    ? replaceTags(page.document, element, { ...tags, open }, { block: words !== '' })
    : blockEdits(page.document, element, words ? `${open}\n${tags.close}` : selfClosed(tags));
  return page.propose({ summary: `Write “${title}” as a card`, edits });
};

const cards: Guess = (page, element) => {
  const { children, open } = element;
  const holdsCards = children.length > 0 && children.every(({ name }) => /card$/i.test(name));
  if (!holdsCards || open.attributes.length > 0 || !/cards|grid|group|list|container|row/i.test(element.name))
    return undefined;
  const edits = replaceTags(page.document, element, tagsFor(page, { type: 'cards' }));
  return page.propose({ summary: `Write <${element.name}> as a group of cards`, edits });
};

const callout: Guess = (page, element) => {
  const isCallout = /admonition|callout|alert|notice|banner/i.test(element.name);
  return isCallout && CALLOUT_KINDS.has(attributeOf(element, 'type', 'variant')?.text ?? '')
    ? proposeCallout(page, element)
    : undefined;
};

const accordion: Guess = (page, element) => {
  const title = summaryOf(element);
  const hasTitle = title || element.children.some(({ name }) => name === 'summary');
  return /details|accordion|collaps|expand|spoiler|toggle/i.test(element.name) && hasTitle
    ? proposeAccordion(page, element, title)
    : undefined;
};

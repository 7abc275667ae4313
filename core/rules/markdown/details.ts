import { tokensWithin } from '../../markdown/document';
import { attributeOf, contentOf, type Element } from '../../markdown/elements';
import { writeProps } from '../../markdown/escape';
import { nodesWithin, plainTextOf } from '../../markdown/plain-text';
import type { Range } from '../../model/change';
import type { Draft } from '../change-list';
import { blockRemoval, wrapEdits } from '../layout';
import type { PageEditor, Rule } from '../page';
import { closerOf, hasContent, tagsFor } from '../tag-edits';
import { withEmoji } from './emoji';

export const details: Rule = {
  id: 'details',
  title: 'Details',
  description: 'Writes <details> as an accordion, with its summary as the title.',
  apply(page) {
    for (const element of page.elements()) if (element.name === 'details') proposeAccordion(page, element);
  },
};

/** `fallbackTitle` is for an element with no `<summary>`. */
export function proposeAccordion(page: PageEditor, element: Element, fallbackTitle = 'Details'): Draft | undefined {
  if (!hasContent(element)) return undefined;
  const { document, text } = page;
  const summary = element.children.find((child) => child.name === 'summary' && hasContent(child));
  const content = summary && contentOf(summary);
  const title = (content && withEmoji(plainTextOf(document, content))) || fallbackTitle;
  const tags = tagsFor(page, { type: 'accordion', title, open: attributeOf(element, 'open') && true });
  const opener = tags.open.replace(/>$/, () => `${writeProps({ id: attributeOf(element, 'id')?.text })}>`);

  const comesFirst = summary !== undefined && text.slice(element.open.end, summary.start).trim() === '';
  const open = { start: element.start, end: comesFirst ? summary.end : element.open.end };
  const edits = wrapEdits(document, { open, close: closerOf(element), opener, closer: tags.close, block: true });
  if (summary && !comesFirst) edits.push(blockRemoval(document, summary));

  // An empty link to a fragment is how some sites offer the block's own address.
  const permalinks = (summary?.children ?? []).filter(
    (child) =>
      child.name === 'a' && child.close?.start === child.open.end && attributeOf(child, 'href')?.text?.startsWith('#'),
  );
  const isPermalink = (tag: Range): boolean => permalinks.some(({ open, close }) => tag === open || tag === close);
  const holdsMoreThanWords =
    content !== undefined &&
    (nodesWithin(document, content).some(({ type }) => /^(link|image|heading)/.test(type)) ||
      tokensWithin(document.expressions, content).some(({ node }) => node && node.type !== 'StringLiteral') ||
      tokensWithin(document.tags, content).some((tag) => /^(a|img|[A-Z].*)$/.test(tag.name) && !isPermalink(tag)));
  if (holdsMoreThanWords) {
    page.flag(content, 'An accordion’s title is plain text, so this summary loses its links, images and components.');
  }
  page.claim(element);
  return page.propose({
    summary: `Write “${title}” as an accordion`,
    edits,
    removes: permalinks,
    ...(holdsMoreThanWords && { risk: 'review', removes: [content] }),
  });
}

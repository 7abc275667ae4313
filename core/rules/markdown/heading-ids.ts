import type { Heading } from 'mdast';
import { isPlainMarkdown, tokensWithin, type Document } from '../../markdown/document';
import { attributeOf } from '../../markdown/elements';
import { quoteAttribute } from '../../markdown/escape';
import { rangeOf } from '../../markdown/parse';
import { rawTextOf } from '../../markdown/plain-text';
import { lineStart } from '../../model/lines';
import { edit, insertion } from '../layout';
import type { Rule } from '../page';
import { withEmoji } from './emoji';

const ANCHOR_TAG = 'span';

/** The anchor that an earlier migration left at the end of a heading. */
export function anchorEndingHeading(document: Document, heading: Heading): string | undefined {
  const range = rangeOf(heading);
  const tag = tokensWithin(document.tags, range).at(-1);
  const isAnchor = tag?.name === ANCHOR_TAG && tag.role === 'self-closing' && tag.end === contentEnd(heading);
  return isAnchor ? tag.attributes.find(({ name }) => name === 'id')?.text : undefined;
}

function contentEnd(heading: Heading): number {
  return rangeOf(heading.children.at(-1) ?? heading).end;
}

export const headingIds: Rule = {
  id: 'heading-id',
  title: 'Heading anchor',
  description: 'Pins the id that a heading had on the old site, wherever the new one would give it another.',
  apply(page) {
    const { text, document, target } = page;
    const acceptsExplicitId = target.explicitIdCheck(text);
    const anchors = new Set(document.elements.map((element) => attributeOf(element, 'id')?.text));
    const generated = new Set<string | undefined>();

    for (const [index, heading] of document.headings.entries()) {
      const range = rangeOf(heading);
      if (page.isTaken(range.start)) continue;
      const [written] = tokensWithin(document.headingIds, range);
      const id = written?.id ?? page.oldHeadingIds[index];
      const words = rawTextOf(document, range);
      const newId = target.headingId(withEmoji(words), heading.depth);
      // Other rules may rewrite a tag or an expression, and with it the words that the id comes from.
      const isPlain = isPlainMarkdown(document, range);
      const keepsId = !written && isPlain && newId === id && !generated.has(newId);
      const end = contentEnd(heading);
      const isExplicit = !!id && !keepsId && end === range.end && acceptsExplicitId(lineStart(text, range.start), id);
      if (!isExplicit) generated.add(newId);
      if (!id || keepsId || (!written && anchors.has(id))) continue;

      const pin = isExplicit ? `{#${id}}` : `<${ANCHOR_TAG} id=${quoteAttribute(id)} />`;
      const edits = [written ? edit(written, pin) : insertion(end, ` ${pin}`)];
      page.propose({ summary: `Keep the anchor #${id}`, edits, construct: range });
    }
  },
};

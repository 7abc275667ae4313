import { destinationOf } from '../../../markdown/destination';
import { attributeOf, contentOf } from '../../../markdown/elements';
import { escapeText } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Edit, Range } from '../../../model/change';
import { newAddress } from '../../../rules/address';
import { blockEdits, edit } from '../../../rules/layout';
import { attributeRemoval, selfClosed, tagsFor } from '../../../rules/tag-edits';
import { fallbackLink, wrapBlock } from '../block-edits';
import { wholeOf } from '../blocks';
import type { GitbookRule } from '../context';
import { isInPageColumn } from './tables';

export const pageLinks: GitbookRule = {
  id: 'content-ref',
  title: 'Page link',
  description: 'Writes a link block as a card, titled from the page that it names.',
  apply(page, { blocks, titleOf }) {
    for (const block of blocks('content-ref', 'page-ref')) {
      const url = block.attributes.url ?? block.attributes.page;
      if (!url) continue;
      const { href, risk } = newAddress(page, block.open, url, 'link');
      const link = fallbackLink(page, block);
      const title = titleOf(url) ?? ((link && plainTextOf(page.document, link)) || url);
      const card = { type: 'card', title, href } as const;
      const edits = link
        ? blockEdits(page.document, wholeOf(block), selfClosed(tagsFor(page, card)))
        : wrapBlock(page, block, card);
      page.propose({ summary: `Write a card for “${title}”`, edits, risk, removes: link && [link] });
    }
  },
};

export const mentions: GitbookRule = {
  id: 'mention',
  title: 'Mention',
  description: 'Gives a mention the title of the page or the heading that it names, as GitBook showed it.',
  apply(page, { titleOf }) {
    const { document, text } = page;
    const mention = (href: string, label: Range, ...unmark: Edit[]): void => {
      const title = titleOf(href);
      const edits = [...(title ? [edit(label, escapeText(title))] : []), ...unmark];
      const summary = title ? `Call the link “${title}”` : 'Write the mention as a link';
      page.propose({ summary, edits, removes: title ? [label, ...unmark] : unmark });
    };
    for (const link of document.links) {
      const destination = link.type === 'link' && link.title === 'mention' && destinationOf(text, link);
      if (!destination) continue;
      const { start, end } = rangeOf(link);
      const label = { start: start + 1, end: text.lastIndexOf('](', destination.start) };
      mention(link.url, label, edit({ start: destination.end, end: end - 1 }, ''));
    }
    for (const element of page.elements()) {
      if (element.name !== 'a' || !element.close) continue;
      const [href = '', mark] = [attributeOf(element, 'href')?.text, attributeOf(element, 'data-mention')];
      if (mark) mention(href, contentOf(element), attributeRemoval(document, mark));
      else if (isInPageColumn(element)) mention(href, contentOf(element));
    }
  },
};

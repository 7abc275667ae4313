import { attributeOf, type Element } from '../../../markdown/elements';
import { endsLine, startsLine } from '../../../markdown/mask';
import { pairMarkers, proposeDirective } from '../../../mdx/rules/admonitions';
import type { Range } from '../../../model/change';
import type { CalloutKind } from '../../../model/constructs';
import { kindOfEmoji, kindOfIcon, LEADING_EMOJI } from '../../../rules/callout-icons';
import { edit, removal, wrapEdits } from '../../../rules/layout';
import type { Page, Rule } from '../../../rules/page';
import { closerOf, tagsFor } from '../../../rules/tag-edits';

const ICON_REACH = 200;

export const callouts: Rule = {
  id: 'callout',
  title: 'Callout',
  description: 'Writes <aside> and ::: blocks as the kind of callout that their icon or name stands for.',
  apply(page) {
    for (const element of page.elements()) {
      if (element.name !== 'aside' || !element.close) continue;
      page.claim(element);
      propose(page, element.open, closerOf(element), element.children[0]);
    }
    for (const block of pairMarkers(page.document).blocks) {
      const { opener, closer, titleEnd } = block;
      const isPlain = /^:+\s*callout\s*$/.test(page.text.slice(opener.start, opener.end));
      if (isPlain && closer && !titleEnd) propose(page, opener, closer);
      else proposeDirective(page, block);
    }
  },
};

function propose(page: Page, open: Range, close: Range, firstChild?: Element): void {
  const { document, text } = page;
  const icon = iconAfter(page, open, firstChild);
  const tags = tagsFor(page, { type: 'callout', kind: icon?.kind ?? 'note' });
  // An icon on the opener's own line goes with the opener.
  const joins = icon !== undefined && !startsLine(text, icon.start);
  const opener = joins ? { start: open.start, end: icon.end } : open;
  const edits = wrapEdits(document, { open: opener, close, opener: tags.open, closer: tags.close, block: true });
  if (icon && !joins) edits.push(endsLine(text, icon.end) ? removal(document, icon) : edit(icon, ''));
  page.propose({ summary: `Write the callout as ${tags.open}`, edits, removes: icon && [icon] });
}

/** An icon that the new callout's own replaces. Any other is part of the text, and stays. */
function iconAfter({ text }: Page, open: Range, firstChild?: Element): (Range & { kind: CalloutKind }) | undefined {
  const start = open.end + Math.max(0, text.slice(open.end, open.end + ICON_REACH).search(/\S/));
  const picture = firstChild?.name === 'img' && firstChild.start === start ? firstChild : undefined;
  const emoji = LEADING_EMOJI.exec(text.slice(start, start + 4))?.[0] ?? '';
  const kind = picture ? kindOfIcon(attributeOf(picture, 'src')?.text ?? '') : kindOfEmoji(emoji);
  let end = picture?.end ?? start + emoji.length;
  while (text[end] === ' ') end++;
  return kind && { start, end, kind };
}

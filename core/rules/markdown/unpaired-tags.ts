import { isComponentName, isHtmlName, isVoidName } from '../../markdown/elements';
import type { Tag } from '../../markdown/tags';
import type { Edit, Range } from '../../model/change';
import { blockRemoval, edit, removal } from '../layout';
import type { Page, Rule } from '../page';
import { positionOf } from '../position';
import { quoteTag, renameTags } from '../tag-edits';
import { escapeAt } from './stray-characters';

/** Any other bare name, such as <object> or <path>, is more likely a placeholder. */
const ONLY_STYLES = /^(b|i|u|em|strong|span|font|small|div|center|figure|section|blockquote)$/;

export const unpairedTags: Rule = {
  id: 'unpaired-tag',
  title: 'Unpaired tag',
  description: 'Shows a word in angle brackets as text, closes a tag that is never closed, and removes a lone closer.',
  apply(page) {
    const { document } = page;
    const isMarkdown = document.dialect.syntax === 'commonmark';
    for (const element of page.elements()) {
      if (element.ending !== 'unclosed') continue;
      const { name, open } = element;
      page.claim(element);
      const isRealTag = open.attributes.some(({ form }) => form !== 'flag');
      if (isRealTag && isHtmlName(name) && page.target.keepsBlockTag(name)) {
        const risk =
          name === 'a' && !open.attributes.some((attribute) => attribute.name === 'href') ? 'safe' : 'review';
        page.propose({ summary: `Close <${name}>`, edits: renameTags(document, element, name), risk });
      } else if (isMarkdown && isHtmlName(name) && (isRealTag || ONLY_STYLES.test(name))) {
        const risk = positionOf(document, open).block ? 'review' : 'safe';
        const edits = [blockRemoval(document, open)];
        page.propose({ summary: `Remove <${name}>, which is never closed`, edits, risk });
      } else {
        showAsText(page, open, isRealTag);
      }
      report(page, open, 'is never closed');
    }
    for (const tag of document.unmatchedCloses) {
      if (page.isTaken(tag.start)) continue;
      if (tag.name === 'br') page.propose({ summary: 'Write </br> as <br />', edits: [edit(tag, '<br />')] });
      else if (!isHtmlName(tag.name)) showAsText(page, tag, true);
      else page.propose({ summary: `Remove the lone </${tag.name}>`, edits: [removal(document, tag)] });
      if (!isVoidName(tag.name)) report(page, tag, 'closes nothing');
    }
  },
};

/** Makes a tag, or an expression, plain text. */
export function textEdits(text: string, tag: Range): Edit[] {
  return [...text.slice(tag.start, tag.end).matchAll(/[<{]/g)].map(({ index }) => escapeAt(text, tag.start + index));
}

function showAsText(page: Page, tag: Tag, wasMeantAsTag: boolean): void {
  const edits = textEdits(page.text, tag);
  const isPlaceholder = page.document.dialect.syntax === 'commonmark' && !wasMeantAsTag && !isHtmlName(tag.name);
  const summary = `Show ${quoteTag(page.document, tag).slice(0, 60)} as text`;
  page.propose({ summary, edits, construct: tag, risk: isPlaceholder ? 'safe' : 'review' });
}

/** Markdown forgives an unpaired tag. In MDX it is a fault of the source, which someone should mend. */
function report(page: Page, tag: Tag, fault: string): void {
  if (page.document.dialect.syntax !== 'mdx') return;
  const name = `<${tag.role === 'close' ? '/' : ''}${tag.name}>`;
  const severity = isComponentName(tag.name) || isHtmlName(tag.name) ? 'error' : 'warning';
  page.flag(tag, `The page cannot be parsed as MDX: ${name} ${fault}. Check what the output makes of it.`, severity);
}

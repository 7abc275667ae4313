import { escapeDestination, escapeText } from '../../markdown/escape';
import type { Edit, Range } from '../../model/change';
import { edit } from '../layout';
import type { Page, Rule } from '../page';
import { positionOf } from '../position';

export const autolinks: Rule = {
  id: 'autolink',
  title: 'Link in angle brackets',
  description: 'Writes <https://…> as an ordinary link, which MDX would otherwise read as a tag.',
  apply(page) {
    for (const autolink of page.document.autolinks) page.propose(linkChange(page, autolink));
  },
};

export function linkChange(page: Pick<Page, 'text' | 'document'>, autolink: Range): { summary: string; edits: Edit[] } {
  const shown = page.text.slice(autolink.start + 1, autolink.end - 1);
  const href = shown.includes(':') ? shown : `mailto:${shown}`;
  const isLinkText = positionOf(page.document, autolink).inlines.some(({ type }) => type === 'link');
  const written = isLinkText ? escapeText(shown) : `[${escapeText(shown)}](${escapeDestination(href)})`;
  return { summary: `Write <${shown}> as a link`, edits: [edit(autolink, written)] };
}

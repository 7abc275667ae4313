import { escapeDestination, escapeText } from '../../markdown/escape';
import type { Range } from '../../model/change';
import { edit } from '../layout';
import type { PageEditor, Rule } from '../page';
import { positionOf } from '../position';

export const autolinks: Rule = {
  id: 'autolink',
  title: 'Link in angle brackets',
  description: 'Writes <https://…> as an ordinary link, which MDX would otherwise read as a tag.',
  apply(page) {
    for (const autolink of page.document.autolinks) proposeLink(page, autolink);
  },
};

export function proposeLink(page: PageEditor, autolink: Range): void {
  const shown = page.text.slice(autolink.start + 1, autolink.end - 1);
  const href = shown.includes(':') ? shown : `mailto:${shown}`;
  const isLinkText = positionOf(page.document, autolink).inlines.some(({ type }) => type === 'link');
  const written = isLinkText ? escapeText(shown) : `[${escapeText(shown)}](${escapeDestination(href)})`;
  page.propose({ summary: `Write <${shown}> as a link`, edits: [edit(autolink, written)] });
}

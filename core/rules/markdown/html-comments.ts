import { escapeComment } from '../../markdown/escape';
import { endsLine, startsLine } from '../../markdown/mask';
import type { Range } from '../../model/change';
import { edit } from '../layout';
import type { PageEditor, Rule } from '../page';
import { positionOf } from '../position';

export const htmlComments: Rule = {
  id: 'html-comment',
  title: 'HTML comment',
  description: 'Writes <!-- … --> as {/* … */}. A single HTML comment stops an MDX page from compiling.',
  apply(page) {
    for (const comment of page.document.htmlComments) proposeMdxComment(page, comment);
  },
};

export function proposeMdxComment(page: PageEditor, comment: Range): void {
  const { text, document } = page;
  const standsAlone = startsLine(text, comment.start) && endsLine(text, comment.end);
  const isTopLevel = standsAlone && positionOf(document, comment).containers.length === 1;
  const body = escapeComment(text.slice(comment.start + 4, Math.max(comment.start + 4, comment.end - 3)));
  // Within a paragraph or a list, a comment's later lines could be read as Markdown that ends it.
  const written = isTopLevel ? body : body.replace(/\s*\n\s*/g, ' ');
  page.propose({ summary: 'Write the comment as an MDX comment', edits: [edit(comment, `{/*${written}*/}`)] });
}

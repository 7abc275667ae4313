import { tokensWithin } from '../../markdown/document';
import { rangeOf, walk } from '../../markdown/parse';
import type { Range } from '../../model/change';
import { edit } from '../layout';
import type { Page, Rule } from '../page';

/** Mintlify prints a snippet's bare comment with a line break as it pastes it, which tears a table row or a heading. */
export const cellComments: Rule = {
  id: 'cell-comment',
  title: 'Comment in a snippet’s table',
  description:
    'Adds an empty string to a comment in a table or a heading of a snippet, which would not compile without.',
  apply(page) {
    for (const line of oneLineBlocks(page)) {
      for (const { start, end, node } of tokensWithin(page.document.expressions, line)) {
        if (node || !page.text.slice(start, end).includes('/*')) continue;
        const edits = [edit({ start: end - 1, end }, " ''}")];
        page.propose({ summary: 'Keep the comment on its line', edits, construct: { start, end } });
      }
    }
  },
};

export function oneLineBlocks({ document, meta, target }: Pick<Page, 'document' | 'meta' | 'target'>): Range[] {
  const blocks: Range[] = [];
  if (meta || !target.bareSnippetProps) return blocks;
  walk(
    document.tree,
    (node) => void ((node.type === 'table' || node.type === 'heading') && blocks.push(rangeOf(node))),
  );
  return blocks;
}

import type { ListItem } from 'mdast';
import { continuationPrefix } from '../../../markdown/mask';
import { rangeOf, walk, type Nodes } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import { lineEnd } from '../../../model/lines';
import { edit, insertion } from '../../../rules/layout';
import { holdsOnlyWords } from '../../../rules/markdown/title';
import type { Page, Rule } from '../../../rules/page';
import { tagsFor } from '../../../rules/tag-edits';

export const toggles: Rule = {
  id: 'toggle',
  title: 'Toggle',
  description: 'Writes a bullet that has blocks under it as an accordion. Notion exports a toggle in that form.',
  apply(page) {
    const ends = new Set<number>();
    walk(page.document.tree, (node) => {
      if (node.type !== 'list' || node.ordered || !node.children.every((item) => looksLikeToggle(page, item))) return;
      // Two closers at one spot would have no order, once either can be rejected.
      if (ends.has(contentEnd(node.children.at(-1) ?? node))) return;
      for (const item of node.children) {
        ends.add(contentEnd(item));
        propose(page, item);
      }
    });
  },
};

function contentEnd(node: Nodes): number {
  const last = (node.type === 'list' || node.type === 'listItem') && node.children.at(-1);
  return last ? contentEnd(last) : rangeOf(node).end;
}

/** Bullets under a bullet are an outline, and a lone picture illustrates it. */
function looksLikeToggle({ document, text }: Page, { checked, children: [title, ...body] }: ListItem): boolean {
  if (typeof checked === 'boolean' || title?.type !== 'paragraph') return false;
  const range = rangeOf(title);
  const isContent = (node: Nodes): boolean =>
    node.type !== 'list' && !(node.type === 'paragraph' && node.children.every(({ type }) => type === 'image'));
  return lineEnd(text, range.start) >= range.end && holdsOnlyWords(document, range) && body.some(isContent);
}

function propose(page: Page, item: ListItem): void {
  const { document, text } = page;
  const heading = rangeOf(item.children[0] ?? item);
  const start = rangeOf(item).start + text.slice(rangeOf(item).start, heading.start).search(/\S/);
  const title = plainTextOf(document, heading);
  const tags = tagsFor(page, { type: 'accordion', title });
  const closer = `\n\n${continuationPrefix(text, start)}${tags.close}`;
  page.propose({
    summary: `Write “${title}” as an accordion, if it was a toggle`,
    edits: [edit({ start, end: heading.end }, tags.open), insertion(contentEnd(item), closer)],
    risk: 'review',
  });
}

import type { Heading } from 'mdast';
import { isPlainMarkdown, type Document } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { nodesWithin, plainTextOf } from '../../markdown/plain-text';
import type { Range } from '../../model/change';
import { removal } from '../layout';
import type { Rule } from '../page';
import { withEmoji } from './emoji';

/** The H1 that no text comes before. */
export function leadingH1({ tree, headings }: Document): Heading | undefined {
  const first = tree.children.find(({ type }) => type !== 'mdxFlowExpression' && type !== 'thematicBreak');
  return first && first === headings[0] && headings[0].depth === 1 ? headings[0] : undefined;
}

/** A title is plain text, so a heading that holds more than words stays on the page. */
export function holdsOnlyWords(document: Document, heading: Range): boolean {
  const holdsMore = nodesWithin(document, heading).some(({ type }) => /^(link|image|footnote|inlineMath)/.test(type));
  return !holdsMore && isPlainMarkdown(document, heading);
}

const comparable = (title: string): string =>
  withEmoji(title).replace(/[`*]/g, '').replace(/\s+/g, ' ').trim().toLowerCase();

export const title: Rule = {
  id: 'title',
  title: 'Title',
  description: 'Moves a leading H1 into the frontmatter, or removes it where it repeats the title there.',
  apply(page) {
    const { document, meta } = page;
    if (!meta) return;
    const given = document.frontmatter?.data.title;
    const heading = leadingH1(document);
    const range = heading && rangeOf(heading);
    const words = range ? withEmoji(plainTextOf(document, range)) : '';
    const isOnlyWords = range !== undefined && words !== '' && holdsOnlyWords(document, range);

    if (given !== undefined) {
      if (!isOnlyWords || comparable(String(given)) !== comparable(words)) return;
      const edits = [removal(document, range)];
      page.propose({ summary: 'Remove the H1 that repeats the title', edits, removes: [range] });
    } else if (isOnlyWords) {
      const entry = page.addEntry('title', words);
      const edits = [...entry, removal(document, range)];
      if (entry.length > 0) page.propose({ summary: `Make “${words}” the title`, edits, construct: range });
    } else if (!page.mending) {
      const text = words || meta.title;
      page.propose({ summary: `Give the page its old title, “${text}”`, edits: page.addEntry('title', text) });
    }
  },
};

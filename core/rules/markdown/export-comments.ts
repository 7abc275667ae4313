import { commentsIn } from '../../markdown/javascript';
import type { Edit, Range } from '../../model/change';
import { removal } from '../layout';
import type { Page, Rule } from '../page';

export const exportComments: Rule = {
  id: 'export-comment',
  title: 'Comment in an export',
  description: "Removes the comments inside a page's exported code, which stop Mintlify from compiling the page.",
  apply(page) {
    for (const script of page.document.scripts) {
      const comments = exportedComments(page.text, script).filter(({ start }) => !page.isTaken(start));
      page.propose({ ...commentRemoval(page, comments), construct: script });
    }
  },
};

export function exportedComments(text: string, script: Range): Range[] {
  const code = text.slice(script.start, script.end);
  return /\/[/*]/.test(code) && /^export /m.test(code) ? commentsIn(code, script.start) : [];
}

export function commentRemoval(
  page: Pick<Page, 'text' | 'document'>,
  comments: Range[],
): { summary: string; edits: Edit[]; removes: Range[] } {
  const removes = comments.map((comment) => withSurroundings(page.text, comment));
  const edits = removes.map((range) => removal(page.document, range));
  return { summary: 'Remove the comments in exported code', edits, removes };
}

/** A comment in JSX takes its braces, and one that ends a line of code the space before it. */
function withSurroundings(text: string, { start, end }: Range): Range {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  if (text[end] === '}' && /(^|>)\s*\{$/.test(before)) return { start: start - 1, end: end + 1 };
  const space = /(?<=\S)[ \t]+$/.exec(before)?.[0] ?? '';
  return { start: text[start + 1] === '/' ? start - space.length : start, end };
}

import { commentsIn } from '../../../markdown/javascript';
import type { Range } from '../../../model/change';
import { removal } from '../../common/layout';
import type { Rule } from '../../common/page';

export const exportComments: Rule = {
  id: 'export-comment',
  title: 'Comment in an export',
  description: "Removes the comments inside a page's exported code, which stop Mintlify from compiling the page.",
  apply(page) {
    const { text, document } = page;
    for (const script of document.scripts) {
      const code = text.slice(script.start, script.end);
      if (!/\/[/*]/.test(code) || !/^export /m.test(code)) continue;
      const removes = commentsIn(code, script.start)
        .filter(({ start }) => !page.isTaken(start))
        .map((comment) => withSurroundings(text, comment));
      const edits = removes.map((range) => removal(document, range));
      page.propose({ summary: 'Remove the comments in exported code', edits, removes, construct: script });
    }
  },
};

/** A comment in JSX takes its braces, and one that ends a line of code the space before it. */
function withSurroundings(text: string, { start, end }: Range): Range {
  if (
    text[start - 1] === '{' &&
    text[end] === '}' &&
    /(^|>)\s*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start - 1))
  ) {
    return { start: start - 1, end: end + 1 };
  }
  const space = /(?<=\S)[ \t]+$/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
  return { start: text[start + 1] === '/' ? start - space.length : start, end };
}

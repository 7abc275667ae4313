import { blockRemoval } from '../../../rules/layout';
import type { DocusaurusRule } from '../context';

export const liveFences: DocusaurusRule = {
  id: 'mdx-code-block',
  title: 'mdx-code-block fence',
  description: 'Removes the fence around a block that Docusaurus treated as part of the page.',
  apply(page) {
    for (const { open, close } of page.document.liveFences) {
      const edits = (close ? [open, close] : [open]).map((line) => blockRemoval(page.document, line));
      page.propose({ summary: 'Remove the mdx-code-block fence', edits });
    }
  },
};

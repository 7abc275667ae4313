import { proposeMdxComment } from '../../../rules/markdown/html-comments';
import type { Check } from '../../types';
import { fixByRule } from '../fixes';
import { bodyFault } from './fault';

export const htmlComment: Check = {
  id: 'mdx-html-comment',
  title: 'HTML comment',
  severity: 'error',
  help: {
    text: 'One HTML comment stops a Mintlify page from compiling, in a `.md` file too.',
    examples: [{ bad: '<!-- Keep in step with the CLI. -->\n', good: '{/* Keep in step with the CLI. */}\n' }],
  },
  run(page, report) {
    if (!page.platform.syntax || !bodyFault(page)) return;
    for (const comment of page.document.htmlComments) {
      const fix = fixByRule(page, (editor) => proposeMdxComment(editor, comment));
      report({ ...comment, message: 'An HTML comment does not compile in MDX. Write it as {/* … */}.', fix });
    }
  },
};

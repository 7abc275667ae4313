import { lineEnd, lineStart } from '../../../model/lines';
import type { Check, CheckedPage } from '../../types';
import { unsupportedIds } from '../headings/unsupported-id';
import { bodyFault } from './fault';
import { splitElements } from './split-tag';

export const mdxSyntax: Check = {
  id: 'mdx-syntax',
  title: 'Does not compile',
  severity: 'error',
  help: {
    text: 'The page is not valid MDX, for a reason that no other check names. A site that is not Mintlify is judged by its own rules: CommonMark pages always compile, and Docusaurus allows HTML comments, `:::` blocks and `{#id}`.',
    examples: [
      {
        bad: 'import Intro from "/snippets/intro.mdx";\nRead this first.\n',
        good: 'import Intro from "/snippets/intro.mdx";\n\nRead this first.\n',
        files: { 'snippets/intro.mdx': 'Welcome.\n' },
      },
    ],
  },
  run(page, report) {
    const fault = bodyFault(page);
    if (!fault || hasNamedCause(page)) return;
    const { text, document } = page;
    const end = lineEnd(text, fault.offset);
    const start = fault.offset < end ? fault.offset : lineStart(text, fault.offset);
    const script = document.scripts.find((block) => block.start <= fault.offset && fault.offset <= block.end + 2);
    const advice = script ? 'Leave an empty line after it.' : 'Correct the markup, or put it in backticks to show it.';
    report({ start, end, message: `The page does not compile: ${fault.message.replace(/\.$/, '')}. ${advice}` });
  },
};

/** Whether another check reports something that would stop the compiler. */
function hasNamedCause(page: CheckedPage): boolean {
  const { strays, autolinks, htmlComments, unmatchedCloses, elements } = page.document;
  return (
    strays.length + autolinks.length + unmatchedCloses.length > 0 ||
    (page.platform.syntax !== undefined && htmlComments.length > 0) ||
    elements.some(({ ending }) => ending !== 'closed' && ending !== 'self-closing') ||
    elements.some(({ open }) => open.attributes.some(({ form }) => form === 'unquoted')) ||
    splitElements(page).length > 0 ||
    unsupportedIds(page).some(({ severity }) => !severity)
  );
}

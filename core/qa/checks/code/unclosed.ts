import { perObject } from '../../../base/lazy';
import { continuationPrefix } from '../../../markdown/mask';
import type { Fix } from '../../../model/finding';
import { lineEnd, nextLineStart } from '../../../model/lines';
import { insertion, removal } from '../../../rules/layout';
import type { Check, CheckedPage } from '../../types';
import { fixOf } from '../fixes';
import { fencesOf, type Fence } from './fences';

const SHOWS_MARKDOWN = /^(md|mdx|markdown)$/i;
const PROSE =
  /^(#{2,6} \S|[A-Z][a-z']*,? (\S+ )+\S*[.:!?]$|[A-Z][a-z]+[.:]$|[-*] [A-Z[*]|:::|<(Note|Tip|Info|Warning)>)/;

export const codeUnclosed: Check = {
  id: 'code-unclosed',
  title: 'Unclosed code block',
  severity: 'error',
  help: {
    text: 'A fence that is never closed turns what follows into code. Where nothing but its code follows, it is a warning. The fix closes it, and is for review where Galley has to guess at the end of the code.',
    examples: [
      { bad: '```bash\nnpm install\n', good: '```bash\nnpm install\n```\n' },
      {
        bad: '```bash\nnpm install\n\nThen start it:\n\n```bash\nnpm start\n```\n',
        good: '```bash\nnpm install\n```\n\nThen start it:\n\n```bash\nnpm start\n```\n',
      },
    ],
  },
  run(page, report) {
    let isOutOfStep = false;
    for (const fence of fencesOf(page)) {
      // After a nested block, the outer closer opens a block of its own.
      if (fence.ending === 'closed' || (isOutOfStep && !fence.node.lang)) continue;
      const { opener, marks, node } = fence;
      if (fence.ending === 'borrowed' && SHOWS_MARKDOWN.test(node.lang ?? '')) {
        isOutOfStep = true;
        report({ ...opener, message: 'The block inside this one ends it early. Give the outer block a longer fence.' });
      } else if (node.value.trim() === '' && !node.lang) {
        const fix = fixOf(page, 'Remove the fence', [removal(page.document, opener)], 'review');
        report({ ...opener, message: `This ${marks} closes nothing. Remove it.`, fix, severity: 'warning' });
      } else {
        const endsWithContainer = fence.ending === 'unclosed' && page.text.slice(fence.end).trim() !== '';
        const message = `This code block is never closed. Add ${marks} after its last line.`;
        const fix = closingFix(page, fence);
        const holdsCloser = node.value.match(/<\/[\w.-]*>/g)?.some((tag) => awaitedClosers(page).has(tag));
        const swallowsNothing = !holdsCloser && (endsWithContainer || fix.risk === 'safe');
        report({ ...opener, message, fix, ...(swallowsNothing && { severity: 'warning' }) });
      }
    }
  },
};

const awaitedClosers = perObject(
  ({ document }: CheckedPage) =>
    new Set(document.elements.flatMap(({ name, ending }) => (ending === 'unclosed' ? `</${name}>` : []))),
);

/** Closes the block before the first line that reads as the page again. */
function closingFix(page: CheckedPage, fence: Fence): Fix {
  const { text } = page;
  const closers = awaitedClosers(page);
  const limit = fence.innerOpener ?? fence.end;
  let end = fence.opener.end;
  let isSure = fence.innerOpener === undefined && text.slice(fence.end).trim() === '';
  let followsBlank = false;
  for (let at = nextLineStart(text, end); at < limit; at = nextLineStart(text, at)) {
    const line = text
      .slice(at, lineEnd(text, at))
      .replace(/^[\s>]+/, '')
      .trimEnd();
    // Whatever follows an empty line may be prose, and a shorter fence may be a mistyped closer.
    if ((followsBlank && line !== '') || closers.has(/<\/[\w.-]*>/.exec(line)?.[0] ?? '') || /``|~~~/.test(line))
      isSure = false;
    if (closers.has(line) || (followsBlank && PROSE.test(line))) break;
    followsBlank = line === '';
    if (line !== '') end = lineEnd(text, at);
  }
  const closer = insertion(end, `\n${continuationPrefix(text, fence.start)}${fence.marks}`);
  return fixOf(page, 'Close the code block', [closer], isSure ? 'safe' : 'review');
}

import { blockRemoval } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf } from '../fixes';

export const script: Check = {
  id: 'security-script',
  title: 'Script in a page',
  severity: 'warning',
  help: {
    text: 'A `<script>` outside code runs in every reader’s browser. The fix removes it, for review.',
    examples: [{ bad: 'Ask us.\n\n<script src="https://example.com/chat.js"></script>\n', good: 'Ask us.\n' }],
  },
  run(page, report) {
    for (const element of page.document.elements) {
      if (element.name.toLowerCase() !== 'script') continue;
      const fix = fixOf(page, 'Remove the script', [blockRemoval(page.document, element)], 'review');
      const message = 'This <script> runs in the reader’s browser. Remove it, or put it in a code block to show it.';
      report({ start: element.start, end: element.end, message, fix });
    }
  },
};

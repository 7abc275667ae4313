import { blockRemoval } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf } from '../fixes';
import { fencesOf } from './fences';

// Plugins of other platforms fill such a block from a file.
const FILLED_BY_PLUGIN = /\b(file|src|reference|include)\b/;

export const codeEmpty: Check = {
  id: 'code-empty',
  title: 'Empty code block',
  severity: 'warning',
  help: {
    text: 'An empty block shows as an empty box, and often means that its code was lost.',
    examples: [{ bad: '```bash\n```\n', good: '```bash\nnpm install\n```\n' }],
  },
  run(page, report) {
    for (const { node, start, end, ending } of fencesOf(page)) {
      if (ending !== 'closed' || node.value.trim() !== '') continue;
      if (!page.platform.syntax && FILLED_BY_PLUGIN.test(node.meta ?? '')) continue;
      const fix = fixOf(page, 'Remove the empty block', [blockRemoval(page.document, { start, end })], 'review');
      report({ start, end, message: 'This code block is empty. Add its code, or remove it.', fix });
    }
  },
};

import { rangeOf } from '../../../markdown/parse';
import type { DocusaurusRule } from '../context';
import { rewriteFence } from '../fences';

export const codeFences: DocusaurusRule = {
  id: 'code-fence',
  title: 'Code fence',
  description: "Translates a fence's line numbers, highlights and highlight comments, and removes unknown words.",
  apply(page, context) {
    for (const fence of page.document.fences) {
      const construct = rangeOf(fence);
      if (context.doneFences.has(fence) || page.isTaken(construct.start)) continue;
      const { notes, ...rewrite } = rewriteFence(page, context, fence, { consumed: /^(runnable=false|tab(=.*)?)$/ });
      page.propose({ summary: `Translate the fence: ${notes.join(', ') || 'its first line'}`, construct, ...rewrite });
    }
  },
};

import { infoRange } from '../../../markdown/fence-info';
import { rangeOf } from '../../../markdown/parse';
import { indent, insertion } from '../../../rules/layout';
import { prefixBeside } from '../../../rules/position';
import type { DocusaurusRule } from '../context';
import { infoOf, rewriteFence } from '../fences';

const RUNNABLE = /^runnable(=["']?true["']?)?$/;
const COMPONENT = 'RunnableCode';

export const runnableFences: DocusaurusRule = {
  id: 'runnable',
  title: 'Runnable code',
  description: "Wraps a fence marked runnable in the target's RunnableCode component.",
  apply(page, context) {
    for (const fence of page.document.fences) {
      if (context.doneFences.has(fence) || !fence.meta?.includes('runnable')) continue;
      if (!infoOf(page, fence).tokens.some((token) => RUNNABLE.test(token))) continue;
      const construct = rangeOf(fence);
      const component = page.places.component(COMPONENT);
      const { edits, removes, risk } = rewriteFence(page, context, fence, { consumed: RUNNABLE, keepUnknown: true });
      if (component) {
        const prefix = prefixBeside(page.document, construct);
        edits.push(insertion(construct.start, indent(`<${COMPONENT}>\n`, prefix)));
        edits.push(insertion(construct.end, indent(`\n</${COMPONENT}>`, prefix)));
      } else {
        page.flag(
          infoRange(page, fence),
          `The target has no snippets/components/${COMPONENT}, so this code will not run.`,
        );
      }
      const summary = component ? `Wrap the fence in <${COMPONENT}>` : 'Show the runnable fence as plain code';
      const change = page.propose({ summary, edits, removes, construct, risk: component ? risk : 'review' });
      if (component && !context.scope.provides(COMPONENT)) page.needImport(component, change);
    }
  },
};

import { capitalised } from '../../../base/words';
import { isComponentName, type Element } from '../../../markdown/elements';
import type { Fix } from '../../../model/finding';
import { proposeAccordion } from '../../../rules/markdown/details';
import { proposeKeeping, standsAsBlock } from '../../../rules/markdown/dropped-tags';
import { renameTags } from '../../../rules/tag-edits';
import type { Check, CheckedPage } from '../../types';
import { fixByRule, fixOf } from '../fixes';

export const droppedTag: Check = {
  id: 'mdx-dropped-tag',
  title: 'Tag that Mintlify drops',
  severity: 'error',
  help: {
    text: 'Mintlify keeps only some HTML tags where they stand as a block. It drops the others, such as `<details>`, `<figure>` and `<center>`, with all that is in them and with no error. The fix swaps in a tag that shows the same.',
    examples: [
      {
        bad: '<details>\n<summary>Can I cancel?</summary>\n\nYes, at any time.\n\n</details>\n',
        good: '<Accordion title="Can I cancel?">\n\nYes, at any time.\n\n</Accordion>\n',
      },
    ],
  },
  run(page, report) {
    const { document, platform } = page;
    if (!platform.syntax) return;
    let reportedTo = 0;
    for (const element of document.elements) {
      const { name, ending, open } = element;
      if (element.start < reportedTo || name === '' || ending === 'unclosed' || isComponentName(name)) continue;
      if (platform.syntax.keepsBlockTag(name)) continue;
      // A name with a colon is a component to MDX, and is undefined in a sentence too.
      if (!name.includes(':') && !standsAsBlock(document, element)) continue;
      const whole = drawingAround(element) ?? element;
      reportedTo = whole.end;
      const message = `${platform.label} drops <${name}> here, with all that is in it. Use a component, or a tag that it keeps.`;
      report({ start: open.start, end: open.end, message, fix: keepingFix(page, whole) });
    }
  },
};

function drawingAround(element: Element): Element | undefined {
  let around = element.parent;
  while (around && around.name !== 'svg') around = around.parent;
  return around;
}

function keepingFix(page: CheckedPage, element: Element): Fix | undefined {
  const { name } = element;
  const component = capitalised(name);
  const byRule = fixByRule(page, (editor) => (name === 'details' ? proposeAccordion : proposeKeeping)(editor, element));
  if (byRule || !page.platform.syntax?.components.has(component)) return byRule;
  return fixOf(page, `Write it as <${component}>`, renameTags(page.document, element, component), 'review');
}

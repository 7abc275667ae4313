import { isComponentName } from '../../../markdown/elements';
import { attributeRemoval } from '../../../rules/tag-edits';
import type { Check } from '../../types';
import { fixOf } from '../fixes';

const HANDLER = /^on(?!line$)[a-z]{3,}$/i;

export const inlineHandler: Check = {
  id: 'security-inline-handler',
  title: 'Inline event handler',
  severity: 'warning',
  help: {
    text: 'An attribute such as `onclick` on an HTML tag runs code in the reader’s browser. One that is written as JSX is reported as info. The fix removes it, for review.',
    examples: [{ bad: '<button onclick="track()">Buy</button>\n', good: '<button>Buy</button>\n' }],
  },
  run(page, report) {
    for (const tag of page.document.tags) {
      for (const attribute of tag.attributes) {
        const { name, form, start, end } = attribute;
        if (!HANDLER.test(name) || form === 'flag') continue;
        const isJsx = form === 'expression' && attribute.text === undefined;
        // A component's props are its own, and only a string in the place of a handler is suspect.
        if (isComponentName(tag.name) && (isJsx || !/^on([A-Z]|click|load|error|mouse)/.test(name))) continue;
        const fix = fixOf(page, `Remove ${name}`, [attributeRemoval(page.document, attribute)], 'review');
        const message = `The ${name} handler runs code in the reader’s browser. Remove it, or move it into a component.`;
        report({ start, end, message, fix, ...(isJsx && { severity: 'info' }) });
      }
    }
  },
};

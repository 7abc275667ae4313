import { attributeOf } from '../../../markdown/elements';
import type { Check } from '../../types';
import { declaredNames } from '../../../markdown/page-code';

export const requiredProp: Check = {
  id: 'mdx-required-prop',
  title: 'Missing required prop',
  severity: 'warning',
  help: {
    text: 'Some of Mintlify’s components need a prop to show properly, such as the `title` of a Tab, a Step or an Accordion.',
    examples: [
      {
        bad: '<Accordion>Yes, at any time.</Accordion>\n',
        good: '<Accordion title="Can I cancel?">Yes, at any time.</Accordion>\n',
      },
    ],
  },
  run({ document, platform }, report) {
    if (!platform.syntax) return;
    const declared = declaredNames(document);
    for (const element of document.elements) {
      const { name, open, ending } = element;
      const hasSpread = attributeOf(element, '') !== undefined;
      if (declared.has(name) || hasSpread || ending === 'unclosed') continue;
      for (const prop of platform.syntax.components.get(name)?.required ?? []) {
        if (attributeOf(element, prop)) continue;
        report({ start: open.start, end: open.end, message: `<${name}> needs the ${prop} prop. Add ${prop}="…".` });
      }
    }
  },
};

import { quoteAttribute } from '../../../markdown/escape';
import { edit } from '../layout';
import type { Rule } from '../page';
import { attributeRemoval } from '../tag-edits';

export const htmlAttributes: Rule = {
  id: 'html-attribute',
  title: 'HTML attribute',
  description: 'Quotes a bare attribute value, and removes a handler written as a string, which React refuses.',
  apply(page) {
    for (const attribute of page.document.elements.flatMap(({ open }) => open.attributes)) {
      const { name, form, text = '', valueRange } = attribute;
      if (/^on[a-z]{4,}$/.test(name) && form !== 'expression' && form !== 'flag') {
        const edits = [attributeRemoval(page.document, attribute)];
        page.propose({ summary: `Remove the ${name} handler`, edits, risk: 'review' });
      } else if (form === 'unquoted') {
        const edits = [edit(valueRange, quoteAttribute(text))];
        page.propose({ summary: `Quote the value of ${name}`, edits, construct: attribute });
      }
    }
  },
};

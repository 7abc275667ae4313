import { quoteAttribute } from '../../markdown/escape';
import { propName, styleProp } from '../../markdown/jsx-props';
import { edit } from '../layout';
import type { Rule } from '../page';
import { attributeRemoval } from '../tag-edits';

export const htmlAttributes: Rule = {
  id: 'html-attribute',
  title: 'HTML attribute',
  description: 'Writes HTML’s attributes as JSX has them, and removes a handler written as a string.',
  apply(page) {
    const isHtml = page.document.dialect.syntax === 'commonmark';
    for (const attribute of page.document.elements.flatMap(({ open }) => open.attributes)) {
      const { name, form, text = '', valueRange } = attribute;
      if (/^on[a-z]{4,}$/.test(name) && form !== 'expression' && form !== 'flag') {
        const edits = [attributeRemoval(page.document, attribute)];
        page.propose({ summary: `Remove the ${name} handler`, edits, risk: 'review' });
      } else if (isHtml && /^style$/i.test(name) && form !== 'expression') {
        const style = styleProp(text);
        const edits = [style ? edit(attribute, style) : attributeRemoval(page.document, attribute)];
        page.propose({ summary: 'Write the style as an object', edits });
      } else if (form === 'unquoted') {
        const edits = [edit(valueRange, quoteAttribute(text))];
        page.propose({ summary: `Quote the value of ${name}`, edits, construct: attribute });
      }
      if (isHtml && name !== '' && !/^(data-|aria-|valign$)/.test(name) && propName(name) !== name) {
        const edits = [edit({ start: attribute.start, end: attribute.start + name.length }, propName(name))];
        page.propose({ summary: `${name} → ${propName(name)}`, edits, construct: attribute });
      }
    }
  },
};

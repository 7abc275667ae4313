import { quoteAttribute } from '../../../markdown/escape';
import { edit } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf } from '../fixes';
import { bodyFault } from './fault';

export const unquotedAttribute: Check = {
  id: 'mdx-unquoted-attribute',
  title: 'Attribute with no quotes',
  severity: 'error',
  help: {
    text: 'In MDX, the value of an attribute is in quotes or in braces.',
    examples: [{ bad: '<div id=intro>Welcome</div>\n', good: '<div id="intro">Welcome</div>\n' }],
  },
  run(page, report) {
    if (!bodyFault(page)) return;
    for (const { name, form, text = '', valueRange } of page.document.tags.flatMap(({ attributes }) => attributes)) {
      if (form !== 'unquoted') continue;
      const fix = fixOf(page, `Quote the value of ${name}`, [edit(valueRange, quoteAttribute(text))], 'safe');
      report({ ...valueRange, message: `The value of ${name} does not compile without quotes. Add them.`, fix });
    }
  },
};

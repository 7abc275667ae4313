import { isHtmlName } from '../../markdown/elements';
import type { Rule } from '../page';
import { renameTags } from '../tag-edits';

export const htmlTags: Rule = {
  id: 'html-tag',
  title: 'HTML as JSX',
  description: 'Closes tags such as <br> and <li>, and gives its own line to a tag that wraps several blocks.',
  apply(page) {
    for (const element of page.elements()) {
      const { name, ending } = element;
      const edits = renameTags(page.document, element, name);
      const closes = ending === 'void' || ending === 'implied';
      const summary = closes && isHtmlName(name) ? `Close <${name}>` : `Put the tags of <${name}> on their own lines`;
      page.propose({ summary, edits, construct: element });
    }
  },
};

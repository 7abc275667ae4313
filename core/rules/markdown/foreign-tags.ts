import { isHtmlName } from '../../markdown/elements';
import type { Rule } from '../page';
import { proposeUnknown } from '../unknown';

export const foreignTags: Rule = {
  id: 'foreign-tag',
  title: 'Tag that is not HTML',
  description: 'Puts a MIGRATE marker in place of a tag that browsers ignored and MDX would not. Its content stays.',
  apply(page) {
    if (page.document.dialect.syntax !== 'commonmark') return;
    for (const element of page.elements()) {
      if (!isHtmlName(element.name) && !page.target.components.has(element.name)) proposeUnknown(page, element);
    }
  },
};

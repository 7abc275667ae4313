import { blockRemoval } from '../../../rules/layout';
import type { DocusaurusRule } from '../context';

export const inlineToc: DocusaurusRule = {
  id: 'toc-inline',
  title: 'Inline table of contents',
  description: 'Removes <TOCInline>, since the target shows a table of contents beside every page.',
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (scope.themeName(element.name) !== 'TOCInline') continue;
      const edits = [blockRemoval(page.document, element)];
      const summary = `Remove the inline table of contents; ${page.target.label} shows its own`;
      scope.replace([element.name], { summary, edits, risk: 'review', removes: [element] });
    }
  },
};

import { isHtmlName } from '../../../markdown/elements';
import { proposeUnknown } from '../../common/unknown';
import type { DocusaurusRule } from '../context';
import { isUnknown, namesUsedBy } from './lookalike-components';

export const unknownComponents: DocusaurusRule = {
  id: 'unknown-component',
  title: 'Unknown component',
  description: 'Puts a MIGRATE marker in place of a tag that the target has no counterpart for. Its content stays.',
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (isHtmlName(element.name) || page.target.keepsBlockTag(element.name) || !isUnknown(page, scope, element))
        continue;
      scope.replaced([element.name, ...namesUsedBy(element)], proposeUnknown(page, element));
    }
  },
};

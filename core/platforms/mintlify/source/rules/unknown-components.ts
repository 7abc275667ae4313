import { isComponentName } from '../../../../markdown/elements';
import { declaredNames } from '../../../../markdown/page-code';
import { proposeUnknown } from '../../../../rules/unknown';
import type { MintlifyRule } from '../context';

export const unknownComponents: MintlifyRule = {
  id: 'unknown-component',
  title: 'Unknown component',
  description: 'Puts a MIGRATE marker in place of a tag that the target has no counterpart for. Its content stays.',
  apply(page) {
    const declared = declaredNames(page.document);
    for (const element of page.elements()) {
      const { name, ending } = element;
      if (isComponentName(name) && ending !== 'unclosed' && !declared.has(name.split('.')[0] ?? name))
        proposeUnknown(page, element);
    }
  },
};

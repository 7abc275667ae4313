import { firstEndingAfter } from '../../../markdown/document';
import { attributeOf } from '../../../markdown/elements';
import { rangeOf } from '../../../markdown/parse';
import { fenceTitle } from '../preview';
import type { Adjuster } from './adjuster';

export const codeGroups: Adjuster = {
  id: 'code-group-titles',
  title: 'Code group titles',
  description: "Lists a code group's titles on its tag, since MDX hands a component nothing of a fence's first line.",
  adjust({ document: { elements, fences } }) {
    return elements.flatMap((element) => {
      if (element.name !== 'CodeGroup' || attributeOf(element, 'titles')) return [];
      const titles = fences
        .slice(firstEndingAfter(fences, element.start, rangeOf), firstEndingAfter(fences, element.end, rangeOf))
        .map(({ meta, lang }) => JSON.stringify(fenceTitle(meta ?? '') ?? lang ?? 'Code'));
      const at = element.start + '<CodeGroup'.length;
      const edits = [{ start: at, end: at, text: ` titles={[${titles.join(', ')}]}` }];
      return titles.length > 0 ? [{ summary: "List the group's titles", edits }] : [];
    });
  },
};

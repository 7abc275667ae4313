import { styleProp } from '../../../markdown/jsx-props';
import { codeIn } from '../../../markdown/page-code';
import { spanOf, visitScript } from '../../../markdown/javascript';
import type { Range } from '../../../model/change';
import type { Adjuster, Proposed } from './adjuster';

function asObject({ start, end }: Range, css: string): Proposed {
  return { summary: 'Write the style as an object', edits: [{ start, end, text: styleProp(css) }] };
}

export const styles: Adjuster = {
  id: 'style-object',
  title: 'Style string',
  description: 'Writes a style string as an object, since React refuses a string.',
  adjust({ document }) {
    if (!document.text.includes('style')) return [];
    const proposed = document.tags
      .flatMap(({ attributes }) => attributes)
      .flatMap((item) => (item.name === 'style' && item.text !== undefined ? asObject(item, item.text) : []));
    for (const code of codeIn(document)) {
      visitScript(code, (node) => {
        if (node.type === 'JSXAttribute' && node.name.name === 'style' && node.value?.type === 'StringLiteral')
          proposed.push(asObject(spanOf(node), node.value.value));
      });
    }
    return proposed;
  },
};

import { rangeOf } from '../../markdown/parse';
import type { Rule } from '../page';
import { positionOf } from '../position';
import { proposeEscapes } from './stray-characters';

export const dollarSigns: Rule = {
  id: 'dollar-sign',
  title: 'Dollar sign',
  description: 'Escapes a $ that has another after it, since the text between them would be typeset as math.',
  apply(page) {
    const { text, document } = page;
    if (document.dialect.math || !text.includes('$')) return;
    const offsets: number[] = [];
    for (const node of document.texts) {
      if (!node.value.includes('$')) continue;
      const range = rangeOf(node);
      const { block, inlines } = positionOf(document, range);
      const isBareUrl = inlines.some((inline) => inline.type === 'link' && rangeOf(inline).start === range.start);
      if (!block || isBareUrl) continue;
      const around = text.slice(rangeOf(block).start, rangeOf(block).end);
      if (around.indexOf('$') === around.lastIndexOf('$')) continue;
      for (const match of text.slice(range.start, range.end).matchAll(/\\.|\$/g)) {
        if (match[0] === '$') offsets.push(range.start + match.index);
      }
    }
    proposeEscapes(page, offsets, 'Escape dollar signs that would be read as math');
  },
};

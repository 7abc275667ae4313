import { rangeOf, walk } from '../../../markdown/parse';
import { insertion } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf, quoted } from '../fixes';

const TEX = /\\[a-zA-Z]|[\^=]|_\{/;

export const price: Check = {
  id: 'mdx-price-as-math',
  title: 'Price read as math',
  severity: 'warning',
  help: {
    text: 'The text between two dollar signs is typeset as math, and loses the signs and its spaces. Prices and shell variables are reported, and formulas are not. The fix escapes the signs.',
    examples: [{ bad: 'Plans cost $5 or $10.\n', good: 'Plans cost \\$5 or \\$10.\n' }],
  },
  run(page, report) {
    const { document, text } = page;
    if (!document.dialect.math || !text.includes('$')) return;
    walk(document.tree, (node) => {
      if (node.type !== 'inlineMath') return;
      const { start, end } = rangeOf(node);
      const inner = text.slice(start + 1, end - 1);
      const after = text.slice(end, end + 2);
      if (inner.startsWith('$') || TEX.test(inner)) return;
      const twoPrices = /^\.?\d/.test(inner) && /^\.?\d/.test(after);
      // A formula's closing sign follows its last character, and no word follows the sign.
      const opensAnother = /^\S/.test(inner) && /[\s(/"'*-]$/.test(inner) && /^[\w{]/.test(after);
      const followsAmounts = /\d/.test(text.charAt(start - 1)) && /^[\s,./].*\d$/s.test(inner);
      if (!twoPrices && !opensAnother && !followsAmounts) return;
      const signs = twoPrices || followsAmounts || /^[A-Z\d]/.test(after) ? [start, end - 1] : [start];
      const edits = signs.map((at) => insertion(at, '\\'));
      // A sign inside backticks would keep its backslash, and a tag or braces between the signs would come alive.
      const isSure = (twoPrices || followsAmounts) && !/[`<{]/.test(inner);
      const fix = fixOf(page, 'Escape the dollar signs', edits, isSure ? 'safe' : 'review');
      report({
        start,
        end,
        message: `“${quoted(inner)}” is between dollar signs, so it is typeset as math. Write each as \\$.`,
        fix,
      });
    });
  },
};

import { escapeText } from '../../../markdown/escape';
import { rangeOf, walk } from '../../../markdown/parse';
import { edit } from '../../../rules/layout';
import type { Rule } from '../../../rules/page';

export const equations: Rule = {
  id: 'equation',
  title: 'Equation',
  description: 'Takes the backticks out of $`x`$, and escapes prices on a page that also has equations.',
  apply(page) {
    const { text, document } = page;
    if (!document.dialect.math) return;
    walk(document.tree, (node) => {
      if (node.type !== 'inlineMath') return;
      const { start, end } = rangeOf(node);
      if (/^`.+`$/s.test(node.value)) {
        const edits = [edit({ start, end: start + 2 }, '$'), edit({ start: end - 2, end }, '$')];
        page.propose({ summary: 'Write the equation between plain dollar signs', edits });
      } else if (/^\$\d/.test(text.slice(start, start + 2)) && /\d/.test(text.charAt(end))) {
        const edits = [edit({ start, end }, escapeText(text.slice(start, end)))];
        page.propose({ summary: 'Escape prices that would be read as math', edits });
      }
    });
  },
};

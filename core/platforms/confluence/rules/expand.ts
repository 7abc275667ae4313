import { findClass, hasClass, wordsOf } from '../../../html/tree';
import { macroName, richBody, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

const UNTITLED = 'Click here to expand...';

export const expand: ConfluenceRule = {
  id: 'expand',
  title: 'Expand',
  description: 'Turns an expand macro into an accordion.',
  read(element) {
    if (/^(ui-)?expand$/.test(macroName(element) ?? '')) {
      const title = setting(element, 'title') || setting(element) || UNTITLED;
      return { as: 'construct', construct: { type: 'accordion', title }, children: richBody(element) };
    }
    if (!hasClass(element, 'expand-container')) return undefined;
    const control = findClass(element, 'expand-control');
    return {
      as: 'construct',
      construct: { type: 'accordion', title: wordsOf(control) || UNTITLED },
      children: element.children.filter((child) => child !== control),
      drops: ['expand-control-icon', 'expand-control-image'].map((name) => control && findClass(control, name)),
    };
  },
};

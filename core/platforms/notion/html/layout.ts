import type { HtmlRule } from '../../../html/rule';
import { childrenNamed, findAll, hasClass, wordsOf, type HtmlElement } from '../../../html/tree';
import { withListsJoined } from './lists';

export const toggles: HtmlRule = {
  id: 'toggle',
  title: 'Toggle',
  description: 'Writes a toggle as an accordion, and a toggle heading as a heading over its content.',
  read(element) {
    if (element.name === 'ul' && hasClass(element, 'toggle'))
      return { as: 'contents', children: childrenNamed(element, 'li').flatMap(({ children }) => children) };
    const [summary] = element.name === 'details' ? childrenNamed(element, 'summary') : [];
    if (!summary) return undefined;
    const children = withListsJoined(element.children.filter((child) => child !== summary));
    const inSummary = (name: RegExp): HtmlElement[] => findAll(summary, (each) => name.test(each.name));
    // A title is plain text, so a link or an equation in it is shown again inside.
    const kept = inSummary(/^(a|math)$/).length > 0 ? [{ ...summary, name: 'p' }] : [];
    if (inSummary(/^h\d$/).length > 0) return { as: 'contents', children: [...summary.children, ...children] };
    // An export opens every toggle, so `open` says nothing.
    return {
      as: 'construct',
      construct: { type: 'accordion', title: wordsOf(summary) || 'Details' },
      children: [...kept, ...children],
    };
  },
};

export const columns: HtmlRule = {
  id: 'columns',
  title: 'Columns',
  description: 'Writes a column list as columns of equal width.',
  read(element) {
    if (hasClass(element, 'column'))
      return { as: 'construct', construct: { type: 'column' }, children: withListsJoined(element.children) };
    if (!hasClass(element, 'column-list')) return undefined;
    return { as: 'construct', construct: { type: 'columns', count: childrenNamed(element, 'div').length } };
  },
};

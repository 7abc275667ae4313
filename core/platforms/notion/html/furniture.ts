import type { HtmlRule } from '../../../html/rule';
import { hasClass, makeText, wordsOf } from '../../../html/tree';

const FURNITURE = ['page-header-icon', 'property-icon', 'user-icon', 'table_of_contents', 'breadcrumb'];

export const furniture: HtmlRule = {
  id: 'export-furniture',
  title: 'Export furniture',
  description:
    'Removes the icons of pages, properties and people, and a table of contents, which the new site draws itself.',
  read(element) {
    if (hasClass(element, 'page-title')) return { as: 'title' };
    if (FURNITURE.some((name) => hasClass(element, name))) return { as: 'nothing' };
    if (!hasClass(element, 'icon')) return undefined;
    const emoji = wordsOf(element);
    return emoji ? { as: 'contents', children: [...element.children, makeText(' ')] } : { as: 'nothing' };
  },
};

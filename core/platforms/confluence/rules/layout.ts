import { hasClass, isElement, type HtmlElement, type HtmlNode } from '../../../html/tree';
import { macroName, richBody, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

const isRow = (element: HtmlElement): boolean =>
  element.name === 'ac:layout-section' ||
  macroName(element) === 'section' ||
  hasClass(element, 'columnLayout') ||
  hasClass(element, 'sectionMacroRow');
const isCell = (node: HtmlNode): boolean =>
  isElement(node) &&
  (node.name === 'ac:layout-cell' ||
    macroName(node) === 'column' ||
    hasClass(node, 'cell') ||
    hasClass(node, 'columnMacro'));
const bodyOf = (element: HtmlElement): HtmlNode[] => (macroName(element) ? richBody(element) : element.children);
const cellCount = (row: HtmlElement | undefined): number => (row && isRow(row) ? bodyOf(row).filter(isCell).length : 0);

export const layout: ConfluenceRule = {
  id: 'layout',
  title: 'Layout',
  description:
    'Turns a section of several columns into columns, and tab macros into tabs. One column is plain content.',
  read(element) {
    const macro = macroName(element);
    if (macro === 'ui-tabs') return { as: 'construct', construct: { type: 'tabs' }, children: richBody(element) };
    if (macro === 'ui-tab') {
      const title = setting(element, 'title') || 'Tab';
      return { as: 'construct', construct: { type: 'tab', title }, children: richBody(element) };
    }
    const isColumn = isCell(element);
    if (!isColumn && !isRow(element)) return undefined;
    const count = cellCount(isColumn ? (macro ? element.parent?.parent : element.parent) : element);
    const children = bodyOf(element);
    if (count < 2) return { as: 'contents', children };
    return { as: 'construct', construct: isColumn ? { type: 'column' } : { type: 'columns', count }, children };
  },
};

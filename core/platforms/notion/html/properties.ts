import type { HtmlRule } from '../../../html/rule';
import {
  childrenNamed,
  findAll,
  hasClass,
  isElement,
  makeElement,
  makeText,
  wordsOf,
  type HtmlElement,
  type HtmlNode,
} from '../../../html/tree';

export const properties: HtmlRule = {
  id: 'properties',
  title: 'Properties',
  description: 'Writes a page’s properties as a list, and parts the values of one property with commas.',
  read(element) {
    if (element.name === 'table' && hasClass(element, 'properties')) {
      const rows = findAll(element, ({ name }) => name === 'tr');
      return { as: 'tag', name: 'ul', attributes: {}, children: rows.map(itemOf) };
    }
    const values = element.name === 'td' ? withCommas(element) : element.children;
    return values === element.children ? undefined : { as: 'tag', name: 'td', children: values };
  },
};

function itemOf(row: HtmlElement): HtmlElement {
  const [name] = childrenNamed(row, 'th');
  const label = makeElement('strong', {}, [makeText(`${wordsOf(name)}:`)]);
  return makeElement('li', {}, [label, makeText(' '), ...childrenNamed(row, 'td').flatMap(withCommas)]);
}

/** Tags, people and files are spans that only a margin keeps apart. */
function withCommas({ children }: HtmlElement): HtmlNode[] {
  const values = children.filter((child) => isElement(child) || child.value.trim() !== '');
  const isValue = (node: HtmlNode): boolean =>
    isElement(node) &&
    (hasClass(node, 'selected-value') || hasClass(node, 'user') || /margin-right/.test(node.attributes.style ?? ''));
  if (values.length < 2 || !values.every(isValue)) return children;
  return values.flatMap((value, index) => [...(index > 0 ? [makeText(', ')] : []), trimmed(value)]);
}

/** An export that was run through a formatter would otherwise get a space before each comma. */
function trimmed(node: HtmlNode): HtmlNode {
  if (!isElement(node)) return { ...node, value: node.value.trimEnd() };
  const last = node.children.findLastIndex((child) => isElement(child) || child.value.trim() !== '');
  return { ...node, children: node.children.map((child, index) => (index < last ? child : trimmed(child))) };
}

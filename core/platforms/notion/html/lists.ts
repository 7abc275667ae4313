import { HTML_BLOCK } from '../../../html/changes';
import type { HtmlRule } from '../../../html/rule';
import { isElement, type HtmlElement, type HtmlNode } from '../../../html/tree';

const isBlank = (node: HtmlNode): boolean => !isElement(node) && node.value.trim() === '';

/** Newer exports put a div around every block. */
function listIn(node: HtmlNode | undefined): HtmlElement | undefined {
  if (!node || !isElement(node)) return undefined;
  if (/\b(bulleted|numbered|to-do)-list\b/.test(node.attributes.class ?? '')) return node;
  const [only, more] = /^display:\s*contents/.test(node.attributes.style ?? '')
    ? node.children.filter((child) => !isBlank(child))
    : [];
  return more ? undefined : listIn(only);
}

/** Notion writes each item as a list of its own. */
export function withListsJoined(nodes: HtmlNode[]): HtmlNode[] {
  const joined: HtmlNode[] = [];
  let open: HtmlElement | undefined;
  for (const node of nodes) {
    const list = listIn(node);
    if (open && list?.name === open.name && list.attributes.start !== '1') {
      open.children.push(...list.children);
      open.end = node.end;
    } else if (list) joined.push((open = { ...list, start: node.start, end: node.end, children: [...list.children] }));
    else if (!open || !isBlank(node)) {
      open = undefined;
      joined.push(node);
    }
  }
  return joined;
}

/** Joins the one-item lists of an export into one list. */
export const lists: HtmlRule = {
  ...HTML_BLOCK,
  read({ name, children }) {
    if (!/^(div|li|blockquote)$/.test(name) || children.filter(listIn).length < 2) return undefined;
    const joined = withListsJoined(children);
    return name === 'div' ? { as: 'contents', children: joined } : { as: 'tag', name, children: joined };
  },
};

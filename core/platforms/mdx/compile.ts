import { keepingLatest } from '../../base/latest';
import { walk, type Nodes } from '../../markdown/parse';
import { strictParse, type StrictParse } from '../../rules/strict-parse';
import { syntax } from './syntax';

/** With no math, which takes a plugin. */
export const compile = keepingLatest(1, (text): StrictParse => strictParse(text, { math: false }));

export function wordsOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

/** Every fragment that a link to this page may end in. The components do not number a heading that repeats. */
export function anchorsIn(text: string): Set<string> {
  const anchors = new Set<string>();
  const { tree } = compile(text);
  if (!tree) return anchors;
  walk(tree, (node) => {
    if (node.type === 'heading') anchors.add(syntax.headingId(wordsOf(node), node.depth) ?? '');
    else if (node.type === 'footnoteReference') anchors.add(`user-content-fn-${node.identifier}`);
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return;
    for (const item of node.attributes) {
      const isAnchor = 'name' in item && (item.name === 'id' || (item.name === 'name' && node.name === 'a'));
      if (isAnchor && typeof item.value === 'string') anchors.add(item.value);
    }
  });
  return anchors;
}

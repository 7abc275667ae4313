import { keepingLatest } from '../../base/latest';
import { walk } from '../../markdown/parse';
import { wordsUnder } from '../../markdown/plain-text';
import { strictParse, type StrictParse } from '../../rules/strict-parse';
import { syntax } from './syntax';

/** With no math, which takes a plugin. */
export const compile = keepingLatest(1, (text): StrictParse => strictParse(text, { math: false }));

/** Every fragment that a link to this page may end in. The components do not number a heading that repeats. */
export function anchorsIn(text: string): Set<string> {
  const anchors = new Set<string>();
  const { tree } = compile(text);
  if (!tree) return anchors;
  walk(tree, (node) => {
    if (node.type === 'heading') anchors.add(syntax.headingId(wordsUnder(node), node.depth) ?? '');
    else if (node.type === 'footnoteReference') anchors.add(`user-content-fn-${node.identifier}`);
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return;
    for (const item of node.attributes) {
      const isAnchor = 'name' in item && (item.name === 'id' || (item.name === 'name' && node.name === 'a'));
      if (isAnchor && typeof item.value === 'string') anchors.add(item.value);
    }
  });
  return anchors;
}

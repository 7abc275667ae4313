import { freeNames, spanOf, visitScript, type Node } from '../../markdown/javascript';
import type { Edit } from '../../model/change';
import { edit } from '../../rules/layout';
import type { MdxRule } from '../context';

export const snippetProps: MdxRule = {
  id: 'snippet-prop',
  title: 'Snippet prop',
  description: 'Writes props.x as x in a snippet, which is how the target hands a snippet its props.',
  apply(page) {
    if (page.meta || !page.target.bareSnippetProps || !page.text.includes('props')) return;
    const { expressions, elements } = page.document;
    const attributes = elements.flatMap(({ open }) => open.attributes);
    for (const root of [...expressions.map(({ node }) => node), ...attributes.map(({ expression }) => expression)]) {
      if (root && freeNames(root).includes('props'))
        page.propose({ summary: 'Write props.x as x', edits: propEdits(root), construct: spanOf(root) });
    }
  },
};

export function propEdits(root: Node): Edit[] {
  const edits: Edit[] = [];
  visitScript(root, (node) => {
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return;
    const { object, property, computed } = node;
    if (object.type === 'Identifier' && object.name === 'props' && property.type === 'Identifier' && !computed) {
      edits.push(edit(spanOf(node), property.name));
    }
  });
  return edits;
}

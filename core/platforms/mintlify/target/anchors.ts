import { keepingLatest } from '../../../base/latest';
import { rangeOf, walk } from '../../../markdown/parse';
import { PageAnchors } from '../anchors';
import { cleanId, DEEPEST_HEADING_WITH_ID, headingSlug, wordsOf } from '../headings';
import { compile } from './compile';

const IGNORES_ID = /^(Note|Tip|Info|Warning|Check|Danger|Callout|Card|CardGroup|Columns?|Tabs|Steps|Frame|\w+Group)$/;

/** Every fragment that a link to this page may end in. */
export const anchorsIn = keepingLatest(1, (text): ReadonlySet<string> => {
  const { tree, ids } = compile(text);
  const anchors = new Set<string>();
  const made = new PageAnchors();
  if (!tree) return new Set(ids.map(({ id }) => id));

  let nextId = 0;
  walk(tree, (node) => {
    if (node.type === 'heading') {
      const explicit = ids[nextId];
      const isExplicit = explicit !== undefined && explicit.start <= text.indexOf('\n', rangeOf(node).start) >>> 0;
      if (isExplicit) nextId++;
      if (node.depth <= DEEPEST_HEADING_WITH_ID)
        anchors.add(made.heading(isExplicit ? explicit.id : headingSlug(wordsOf(node))));
    } else if (node.type === 'footnoteDefinition') {
      anchors.add(`user-content-fn-${node.identifier}`);
    }
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return;

    const name = node.name ?? '';
    const prop = (...names: string[]): string | undefined => {
      const value = node.attributes.find((item) => 'name' in item && names.includes(item.name))?.value;
      return typeof value === 'string' ? value : undefined;
    };
    const id = prop('id') ?? (name === 'a' ? prop('name') : undefined);
    if (id !== undefined && !IGNORES_ID.test(name)) return void anchors.add(id).add(cleanId(id));
    const anchor = /^h[1-4]$/.test(name) ? made.heading(headingSlug(wordsOf(node))) : made.component(name, prop);
    if (anchor !== undefined) anchors.add(anchor);
  });
  return anchors;
});

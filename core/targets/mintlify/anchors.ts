import slugify from '@sindresorhus/slugify';
import { rangeOf, walk, type Nodes } from '../../markdown/parse';
import { compile } from './compile';
import { cleanId, DEEPEST_HEADING_WITH_ID, headingSlug, typeset } from './headings';

const IGNORES_ID = /^(Note|Tip|Info|Warning|Check|Danger|Callout|Card|CardGroup|Columns?|Tabs|Steps|Frame|\w+Group)$/;
const FIELD_NAMES = ['name', 'query', 'path', 'body', 'header'];

function wordsOf(node: Nodes): string {
  if (node.type === 'text') return typeset(node.value);
  if (node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

/** Every fragment that a link to this page may end in. */
export function anchorsIn(text: string): Set<string> {
  const { tree, ids } = compile(text);
  const anchors = new Set<string>();
  const counts = new Map<string, number>();
  const addCounted = (family: string, slug: string, firstSuffix = 2): void => {
    const count = counts.get(`${family} ${slug}`) ?? 0;
    counts.set(`${family} ${slug}`, count + 1);
    anchors.add(count === 0 ? slug : `${slug}-${count + firstSuffix - 1}`);
  };
  if (!tree) return new Set(ids.map(({ id }) => id));

  let nextId = 0;
  walk(tree, (node) => {
    if (node.type === 'heading') {
      const explicit = ids[nextId];
      const isExplicit = explicit !== undefined && explicit.start <= text.indexOf('\n', rangeOf(node).start) >>> 0;
      if (isExplicit) nextId++;
      if (node.depth <= DEEPEST_HEADING_WITH_ID)
        addCounted('heading', isExplicit ? explicit.id : headingSlug(wordsOf(node)));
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
    const title = prop('title', 'label');
    const field = /^(Param|Response)Field$/.test(name) ? prop(...FIELD_NAMES) : undefined;
    if (id !== undefined && !IGNORES_ID.test(name)) anchors.add(id).add(cleanId(id));
    else if (/^h[1-4]$/.test(name)) addCounted('heading', headingSlug(wordsOf(node)));
    else if (field) addCounted('field', `param-${slugify(field)}`, 1);
    else if (!title) return;
    else if (name === 'Tab') addCounted('tab', headingSlug(title));
    else if (name === 'Step' || name === 'Update') addCounted('heading', headingSlug(title));
    else if (name === 'Accordion' || name === 'View') addCounted(name, slugify(title, { decamelize: false }), 1);
  });
  return anchors;
}

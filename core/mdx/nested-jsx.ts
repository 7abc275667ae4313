import type { JSXElement } from '@babel/types';
import { literalValue, spanOf, visitScript, type Node } from '../markdown/javascript';
import type { Edit } from '../model/change';
import { edit } from '../rules/layout';
import type { Page } from '../rules/page';
import { tagsFor, type Tags } from '../rules/tag-edits';
import { CALLOUT_KINDS } from './rules/admonitions';
import type { Scope } from './scope';

/**
 * Keeps the words of JSX that is written inside code, such as in a prop, by swapping the components that the target
 * lacks. It gives up where one has no content, or where anything but a component is missing.
 */
export function proposeJsxRewrite(page: Page, scope: Scope, root: Node, missing: string[]): boolean {
  const edits: Edit[] = [];
  const swapped = new Set<string>();
  let isPossible = true;
  visitScript(root, (node) => {
    if (node.type !== 'JSXElement' || node.openingElement.name.type !== 'JSXIdentifier') return;
    const { name } = node.openingElement.name;
    if (!missing.includes(name)) return;
    if (!node.closingElement) return void (isPossible = false);
    const tags = standIn(page, scope.themeName(name), node);
    edits.push(edit(spanOf(node.openingElement), tags.open), edit(spanOf(node.closingElement), tags.close));
    swapped.add(name);
  });
  if (!isPossible || swapped.size < missing.length) return false;
  return !!scope.replace(missing, { summary: `Swap ${missing.join(', ')} inside this code`, edits, risk: 'review' });
}

function standIn(page: Page, themeName: string | undefined, { openingElement }: JSXElement): Tags {
  const props = openingElement.attributes.filter((item) => item.type === 'JSXAttribute');
  const prop = (...names: string[]): Node | null | undefined =>
    props.find(({ name }) => names.includes(String(name.name)))?.value;
  const written = (node: Node): string => page.text.slice(spanOf(node).start, spanOf(node).end);
  const title = prop('title');
  const heading = title ? `<b>${title.type === 'StringLiteral' ? `{${written(title)}}` : written(title)}</b>` : '';
  if (themeName === 'Admonition') {
    const kind = CALLOUT_KINDS.get(String(literalValue(prop('type')))) ?? 'note';
    const tags = tagsFor(page, { type: 'callout', kind });
    return { ...tags, open: tags.open + heading };
  }
  const href = prop('to', 'href');
  return href ? { open: `<a href=${written(href)}>`, close: '</a>' } : { open: `<>${heading}`, close: '</>' };
}

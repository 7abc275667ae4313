import { find, makeElement, wordsOf } from '../../../html/tree';
import { tokensWithin } from '../../../markdown/document';
import type { Element } from '../../../markdown/elements';
import { freeNames } from '../../../markdown/javascript';
import type { Page } from '../../../rules/page';
import { positionOf } from '../../../rules/position';
import type { Rendering } from '../components/render';
import { withKnownShape } from '../components/shapes';
import { renderElement, writeRendering } from '../components/write';
import type { DocusaurusRule } from '../context';
import type { Scope } from '../scope';
import { isUnknown, namesUsedBy } from './lookalike-components';

export const siteComponents: DocusaurusRule = {
  id: 'site-component',
  title: 'Component that can be read',
  description: "Writes what a site's own component shows, where reading its code settles that.",
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (!/^[A-Z]/.test(element.name) || !isUnknown(page, scope, element)) continue;
      const found = renderElement(page, scope, element);
      const rendering = found && withKnownShape(element.name, found);
      if (!rendering) continue;
      if (rendering.isDoubtful || isUnsizedIcon(page, element, rendering))
        scope.doubtfulRenderings.set(element, rendering);
      else if (repeatsTitle(page, rendering)) proposeRendering(page, scope, element, { ...rendering, nodes: [] });
      else if (rendering.nodes.length > 0) proposeRendering(page, scope, element, rendering);
    }
  },
};

/** A `marker` says that a person must compare it with the old site. */
export function proposeRendering(
  page: Page,
  scope: Scope,
  element: Element,
  rendering: Rendering,
  marker?: string,
): boolean {
  const written = writeRendering(page, element, rendering, marker);
  const inner = rendering.hasSlot ? [] : descendants(element);
  const change =
    written &&
    page.propose({
      summary: `Write what <${element.name}> shows`,
      edits: written.edits,
      risk: marker ? 'review' : written.risk,
      construct: element.open,
      // The component's code decides which of its props a reader sees.
      removes: [element, ...inner].flatMap(({ open }) => open.attributes),
    });
  if (!change) return false;
  page.claim(element);
  const used = [element, ...inner].flatMap((each) => [each.name, ...namesUsedBy(each)]);
  const expressions = rendering.hasSlot ? [] : tokensWithin(page.document.expressions, element);
  scope.replaced([...used, ...expressions.flatMap(({ node }) => (node ? freeNames(node) : []))], change);
  if (!marker && scope.imports.get(element.name)?.source.match(/^@(theme|docusaurus)\//)) return true;
  page.noteUnknown(element);
  const advice = marker ? 'in a plain form. Compare it with the old site' : 'as its code has it. Keep that';
  page.flag(
    element.open,
    `<${element.name}> is written out ${advice}, or map it in galley.yaml.`,
    marker ? 'warning' : 'info',
  );
  return true;
}

const descendants = ({ children }: Element): Element[] => children.flatMap((child) => [child, ...descendants(child)]);

/** Within a line, only styles kept an image as small as the text. */
const isUnsizedIcon = ({ document }: Page, { open }: Element, { nodes }: Rendering): boolean =>
  !!positionOf(document, open).block &&
  !!find(makeElement('#root', {}, nodes), ({ name, attributes }) => name === 'img' && !attributes.width);

const repeatsTitle = ({ meta }: Page, { nodes }: Rendering): boolean =>
  nodes.length === 1 && nodes[0]?.name === 'h1' && wordsOf(nodes[0]) === meta?.title;

import { find, makeElement, wordsOf } from '../../../html/tree';
import type { Element } from '../../../markdown/elements';
import type { Rendering } from '../../../mdx/components/render';
import { proposeRendering, renderElement } from '../../../mdx/components/write';
import { isUnknown } from '../../../mdx/rules/unknown-components';
import type { Page } from '../../../rules/page';
import { positionOf } from '../../../rules/position';
import { withKnownShape } from '../components/shapes';
import type { DocusaurusRule } from '../context';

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

/** Within a line, only styles kept an image as small as the text. */
const isUnsizedIcon = ({ document }: Page, { open }: Element, { nodes }: Rendering): boolean =>
  !!positionOf(document, open).block &&
  !!find(makeElement('#root', {}, nodes), ({ name, attributes }) => name === 'img' && !attributes.width);

const repeatsTitle = ({ meta }: Page, { nodes }: Rendering): boolean =>
  nodes.length === 1 && nodes[0]?.name === 'h1' && wordsOf(nodes[0]) === meta?.title;

import type { Document } from '../../markdown/document';

/** The ids that Markdown gives a page's footnotes. */
export function footnoteAnchors({ tree }: Document): string[] {
  return tree.children.flatMap((node) =>
    node.type === 'footnoteDefinition' ? `user-content-fn-${node.identifier}` : [],
  );
}

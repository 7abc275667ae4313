import { tokensWithin, type Document } from '../../../markdown/document';
import { attributeOf, type Element } from '../../../markdown/elements';
import { rangeOf, type Nodes } from '../../../markdown/parse';
import { PageAnchors } from '../anchors';
import { cleanId, DEEPEST_HEADING_WITH_ID, headingSlug, wordsOf } from '../headings';

export interface OldIds {
  headings: (string | undefined)[];
  /** Of the steps, tabs, accordions and fields that have none written. */
  elements: Map<Element, string>;
}

/** The ids that Mintlify gave the parts of a page. Steps and headings are numbered together. */
export function oldIds(document: Document): OldIds {
  const anchors = new PageAnchors();
  const ids: OldIds = { headings: [], elements: new Map() };
  const startOf = (part: Nodes | Element): number => ('open' in part ? part : rangeOf(part)).start;
  for (const part of [...document.headings, ...document.elements].sort((a, b) => startOf(a) - startOf(b))) {
    if ('open' in part) {
      const id = attributeOf(part, 'id')
        ? ''
        : anchors.component(part.name, (...names) => attributeOf(part, ...names)?.text);
      if (id) ids.elements.set(part, id);
      continue;
    }
    const [written] = tokensWithin(document.headingIds, rangeOf(part));
    const slug = written ? cleanId(written.id) : headingSlug(wordsOf(part));
    ids.headings.push(part.depth <= DEEPEST_HEADING_WITH_ID && slug ? anchors.heading(slug) : undefined);
  }
  return ids;
}

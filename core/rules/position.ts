import { groupBy } from '../base/lists';
import { ancestorsAt, type Document } from '../markdown/document';
import { continuationPrefix } from '../markdown/mask';
import { rangeOf, type Nodes } from '../markdown/parse';
import type { Range } from '../model/change';

/** Where a token sits in the Markdown around it. */
export interface Position {
  /** The root, then each list item, quote or footnote, inwards. */
  containers: Nodes[];
  /** The paragraph, heading or table cell. A token that stands as a block has none. */
  block?: Nodes;
  /** That block, then each link or emphasis, inwards. */
  inlines: Nodes[];
  table?: Nodes;
}

const CONTAINERS = new Set(['root', 'listItem', 'blockquote', 'footnoteDefinition']);
const TEXT_BLOCKS = new Set(['paragraph', 'heading', 'tableCell']);

/** An empty range is a place to insert at, and belongs to what comes before it. */
export function positionOf(document: Document, { start, end }: Range): Position {
  const path = ancestorsAt(document, start === end ? start - 1 : start);
  const containers = path.filter(({ type }) => CONTAINERS.has(type));
  // A marker that starts a block is a heading in the tree.
  const isMarker = (node: Nodes): boolean => node.type === 'heading' && rangeOf(node).start === start && start < end;
  const index = path.findIndex((node) => TEXT_BLOCKS.has(node.type) && !isMarker(node));
  const isAround = (node: Nodes, depth: number): boolean =>
    'children' in node && (depth === 0 || start < end || rangeOf(node).end > start);
  const inlines = index < 0 ? [] : path.slice(index).filter(isAround);
  return { containers, block: path[index], inlines, table: path.find(({ type }) => type === 'table') };
}

/** The least that a line needs in front of it to be inside a container. */
export function prefixInside({ text }: Document, container: Nodes | undefined): string {
  if (!container || container.type === 'root') return '';
  const { start } = rangeOf(container);
  const outer = continuationPrefix(text, start);
  if (container.type === 'blockquote') return `${outer}> `;
  if (container.type === 'footnoteDefinition') return `${outer}    `;
  const [, indent = '', marker = '', gap = ' '] =
    /^([ \t]*)(\S+)([ \t]+(?=\S))?/.exec(text.slice(start, start + 40)) ?? [];
  return outer + indent + ' '.repeat(marker.length) + gap;
}

/** What a new line beside a token needs in front of it: the token's own indentation, unless its line is lazy. */
export function prefixBeside(document: Document, range: Range): string {
  const own = continuationPrefix(document.text, range.start);
  const least = prefixInside(document, positionOf(document, range).containers.at(-1));
  return own.replaceAll('\t', '    ').length >= least.length ? own : least;
}

/** Whether two tokens are in one run of text, so that they can stay inline. */
export function inOneBlock(document: Document, first: Range, second: Range): boolean {
  const { block } = positionOf(document, first);
  return block !== undefined && block === positionOf(document, second).block;
}

/** Whether line breaks may be put around a token, which they may not in a heading or a table. */
export function canBreakAt(document: Document, range: Range): boolean {
  const { block, inlines } = positionOf(document, range);
  return block === undefined || (block.type === 'paragraph' && inlines.length === 1);
}

/** Offsets by the paragraph, heading or cell that each is in. */
export function groupByBlock(document: Document, offsets: readonly number[]): number[][] {
  const groups = groupBy(offsets, (start) => {
    const { block } = positionOf(document, { start, end: start + 1 });
    return block ? rangeOf(block).start : start;
  });
  return [...groups.values()];
}

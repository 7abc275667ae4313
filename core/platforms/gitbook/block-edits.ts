import { migrateMarker } from '../../markdown/escape';
import { rangeOf } from '../../markdown/parse';
import { nodesWithin } from '../../markdown/plain-text';
import type { Edit, Range } from '../../model/change';
import type { Construct } from '../../model/constructs';
import { lineStart } from '../../model/lines';
import { blockEdits, blockRemoval, wrapEdits } from '../../rules/layout';
import type { Page } from '../../rules/page';
import { quoteTag, selfClosed, tagsFor, type Tags } from '../../rules/tag-edits';
import { wholeOf, type Block } from './blocks';

export const isBlank = ({ text }: Page, { start, end }: Range): boolean => text.slice(start, end).trim() === '';

/** Puts tags in place of a block's own, around its content. */
export function wrapBlock(page: Page, block: Block, written: Construct | Tags): Edit[] {
  const tags = 'type' in written ? tagsFor(page, written) : written;
  const { open, close } = block;
  if (!close || isBlank(page, block.content)) return blockEdits(page.document, wholeOf(block), selfClosed(tags));
  return wrapEdits(page.document, { open, close, opener: tags.open, closer: tags.close, block: true });
}

/** Removes a block's tags, and leaves its content under a paragraph of its own, if there is a `lead`. */
export function unwrapBlock(page: Page, { open, close }: Block, lead = ''): Edit[] {
  const { document, text } = page;
  const above = text.slice(lineStart(text, lineStart(text, open.start) - 1), lineStart(text, open.start));
  const gap = /^[\s>]*(\{%.*%\}\s*)?$/.test(above) && !/^[\s>]*\{%\s*end/.test(above) ? '' : '\n';
  return [
    ...(lead ? blockEdits(document, open, `${gap}${lead}\n`) : [blockRemoval(document, open)]),
    ...(close ? [blockRemoval(document, close)] : []),
  ];
}

/** The link that is all a block holds, which GitBook writes for other readers of the file and does not show. */
export function fallbackLink(page: Page, { content }: Block): Range | undefined {
  const link = nodesWithin(page.document, content).find(({ type }) => type === 'link');
  const range = link && rangeOf(link);
  const isAlone = range && page.text.slice(content.start, content.end).trim().length === range.end - range.start;
  return isAlone ? range : undefined;
}

export function markerFor({ document, target }: Page, { open }: Block): string {
  return migrateMarker(`${target.label} has no counterpart for ${quoteTag(document, open).replace(/^\{%|%\}$/g, '')}`);
}

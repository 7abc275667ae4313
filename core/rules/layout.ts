import type { Document } from '../markdown/document';
import { endsLine, startsLine } from '../markdown/mask';
import { rangeOf, type Nodes } from '../markdown/parse';
import type { Edit, Range } from '../model/change';
import { lineStart, nextLineStart } from '../model/lines';
import { canBreakAt, positionOf, prefixBeside, prefixInside, type Position } from './position';

export const edit = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export function indent(text: string, prefix: string): string {
  return text.replace(/\r?\n(?=(\r?\n)?)/g, (_all, blank?: string) => `\n${blank ? prefix.trimEnd() : prefix}`);
}

const followsListMarker = (text: string, offset: number): boolean =>
  /[^\s>]/.test(text.slice(lineStart(text, offset), offset));

/** Removes a range, and its lines if it is all that they hold. */
export function removal({ text }: Document, range: Range): Edit {
  if (!startsLine(text, range.start) || !endsLine(text, range.end) || followsListMarker(text, range.start)) {
    return edit(range, '');
  }
  return { start: lineStart(text, range.start), end: nextLineStart(text, range.end), text: '' };
}

/** Removes a block. Where it was all that kept two others apart, its line stays, empty. */
export function blockRemoval(document: Document, range: Range): Edit {
  const { text, bodyStart } = document;
  const whole = removal(document, range);
  if (whole.end === range.end || whole.start <= bodyStart) return whole;
  const neighbours = [
    text.slice(lineStart(text, whole.start - 1), whole.start),
    text.slice(whole.end, nextLineStart(text, whole.end)),
  ];
  if (neighbours.some((line) => /^[\s>]*$/.test(line))) return whole;
  return edit(whole, `${text.slice(whole.start, range.start).trimEnd()}\n`);
}

/** The edits on either side of a token that leave it alone on its line. `movedTo` takes it to another container. */
function isolate(document: Document, token: Range, movedTo?: string): { before: Edit; after: Edit; prefix: string } {
  const { text } = document;
  const prefix = movedTo ?? prefixBeside(document, token);
  let before = insertion(token.start, '');
  if (!startsLine(text, token.start) || (token.start === token.end && token.start > 0)) {
    before = insertion(token.start, `\n${prefix}`);
  } else if (movedTo !== undefined && !followsListMarker(text, token.start)) {
    before = { start: lineStart(text, token.start), end: token.start, text: prefix };
  }
  const after = insertion(token.end, endsLine(text, token.end) ? '' : `\n${prefix}`);
  return { before, after, prefix };
}

/** Replaces a range with text that must stand as a block, wherever Markdown allows one. */
export function blockEdits(document: Document, range: Range, text: string): Edit[] {
  if (!canBreakAt(document, range)) return [edit(range, text.replace(/\s*\n\s*/g, ' '))];
  const { before, after, prefix } = isolate(document, range);
  return [before, edit(range, indent(text, prefix)), after];
}

export interface Wrap {
  open: Range;
  /** Empty where the source has no closer. */
  close: Range;
  /** The new opener, or edits within the old one. */
  opener: string | Edit[];
  closer: string;
  /** Put the tags on their own lines even if the content is one run of text. */
  block?: boolean;
}

/**
 * Replaces an opener and its closer with tags that MDX will pair: either both within one run of text, or each alone
 * on a line of the same list item or quote.
 */
export function wrapEdits(document: Document, wrap: Wrap): Edit[] {
  const from = positionOf(document, wrap.open);
  const to = positionOf(document, wrap.close);
  const staysInline = from.block !== undefined && from.block === to.block && !wrap.block;
  if (!staysInline && canBreakAt(document, wrap.open)) return wrapBlocks(document, wrap, from, to);

  const opener =
    typeof wrap.opener === 'string' ? [edit(wrap.open, wrap.opener.replace(/\s*\n\s*/g, ' '))] : wrap.opener;
  const parent = from.inlines.at(-1);
  if (parent === to.inlines.at(-1)) return [...opener, edit(wrap.close, wrap.closer)];
  const around = to.inlines[from.inlines.length - 1] === parent ? to.inlines[from.inlines.length] : undefined;
  const end = around ? rangeOf(around).end : contentEnd(parent, wrap.open.end);
  return [...opener, insertion(end, wrap.closer), edit(wrap.close, '')];
}

function contentEnd(node: Nodes | undefined, least: number): number {
  const last = node && 'children' in node ? node.children.at(-1) : undefined;
  return Math.max(last ? rangeOf(last).end : 0, least);
}

function wrapBlocks(document: Document, wrap: Wrap, from: Position, to: Position): Edit[] {
  const { text } = document;
  const own = from.containers.at(-1);
  const shared = from.containers.findLast((container, depth) => to.containers[depth] === container);
  const ownEnd = contentEnd(own, wrap.open.end);
  let close = wrap.close;
  let home = own;
  if (shared !== own) {
    const closerComesNext = text.slice(ownEnd, close.start).trim() === '' && startsLine(text, wrap.open.start);
    const openerIsFixed = startsLine(text, wrap.open.start) && followsListMarker(text, wrap.open.start);
    const isLazy = wrap.open.start - lineStart(text, wrap.open.start) < prefixInside(document, own).length;
    if (isLazy || (!closerComesNext && !openerIsFixed)) home = shared;
    else if (!closerComesNext) close = { start: ownEnd, end: ownEnd };
  }
  if (close === wrap.close && to.block && !canBreakAt(document, close)) {
    const { end } = rangeOf(to.table ?? to.block);
    close = { start: end, end };
  }

  const prefix = prefixInside(document, home);
  const opening = isolate(document, wrap.open, home === own ? undefined : prefix);
  const isHome = close.start < close.end && to.containers.at(-1) === home;
  const closing = isolate(document, close, isHome ? undefined : prefix);
  return [
    opening.before,
    ...(typeof wrap.opener === 'string' ? [edit(wrap.open, indent(wrap.opener, opening.prefix))] : wrap.opener),
    // With nothing between the tags, one line break serves both.
    ...(wrap.open.end === close.start ? [] : [opening.after]),
    closing.before,
    edit(close, indent(wrap.closer, closing.prefix)),
    closing.after,
    ...(close === wrap.close || wrap.close.start === wrap.close.end ? [] : [removal(document, wrap.close)]),
  ];
}

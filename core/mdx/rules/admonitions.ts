import { capitalised } from '../../base/words';
import type { Marker } from '../../markdown/dialect';
import { elementAround, type Document } from '../../markdown/document';
import { attributeOf, type Element } from '../../markdown/elements';
import { escapeText } from '../../markdown/escape';
import { MAX_NESTING } from '../../markdown/limits';
import { rangeOf, refuseDepthAt } from '../../markdown/parse';
import type { Edit, Range, Risk } from '../../model/change';
import type { CalloutKind } from '../../model/constructs';
import { lineEnd, nextLineStart } from '../../model/lines';
import type { Draft } from '../../rules/change-list';
import { blockRemoval, edit, indent, wrapEdits } from '../../rules/layout';
import { withEmoji } from '../../rules/markdown/emoji';
import type { PageEditor } from '../../rules/page';
import { positionOf, prefixBeside } from '../../rules/position';
import { closerOf, hasContent, tagsFor } from '../../rules/tag-edits';
import type { MdxRule } from '../context';
import { CLOSER, OPENER, TITLE_END } from '../directives';

export const CALLOUT_KINDS: ReadonlyMap<string, CalloutKind> = new Map([
  ['note', 'note'],
  ['tip', 'tip'],
  ['info', 'info'],
  ['warning', 'warning'],
  ['caution', 'warning'],
  ['danger', 'danger'],
  ['important', 'info'],
  ['success', 'success'],
  ['secondary', 'note'],
]);

interface Block {
  opener: Marker;
  colons: number;
  around: Element | undefined;
  titleEnd?: Marker;
  closer?: Marker;
  /** Set when an outer block's closer ends this one too. */
  endsAt?: number;
  /** The first closer that Docusaurus would have ended it at, where that is an inner block's. */
  sharedCloser?: Marker;
}

export const admonitions: MdxRule = {
  id: 'admonition',
  title: 'Admonition',
  description: 'Writes :::note and its kin as callouts, with any title as a bold first line.',
  apply(page, { scope }) {
    const { blocks, strays } = pairMarkers(page.document);
    for (const block of blocks) proposeDirective(page, block);
    for (const stray of strays) {
      const edits = [blockRemoval(page.document, stray)];
      page.propose({ summary: 'Remove a ::: that closes nothing', edits, risk: 'review' });
    }
    for (const element of page.elements()) {
      if (scope.themeName(element.name) === 'Admonition') scope.replaced([element.name], proposeCallout(page, element));
    }
  },
};

export function pairMarkers(document: Document): { blocks: Block[]; strays: Marker[] } {
  const { text } = document;
  const blocks: Block[] = [];
  const strays: Marker[] = [];
  const open: Block[] = [];
  for (const marker of document.markers) {
    const colons = /^:*/.exec(text.slice(marker.start, marker.end))?.[0].length ?? 0;
    // A block cannot reach into a tag, or out of one.
    const around = elementAround(document, marker.start);
    while ((open.at(-1)?.around?.end ?? Infinity) <= marker.start) open.pop();
    const innermost = open.at(-1)?.around === around ? open.at(-1) : undefined;
    if (marker.kind === OPENER) {
      const block = { opener: marker, colons, around };
      blocks.push(block);
      if (open.push(block) > MAX_NESTING) refuseDepthAt(marker.start);
    } else if (marker.kind === TITLE_END) {
      if (innermost) innermost.titleEnd = marker;
    } else if (marker.kind === CLOSER && innermost) {
      const sameLength = open.findLastIndex((block) => block.colons === colons && block.around === around);
      const closed = open.splice(sameLength < 0 ? -1 : sameLength);
      for (const [index, block] of closed.entries()) {
        if (index === 0) block.closer = marker;
        else block.endsAt = text.slice(0, marker.start).trimEnd().length;
      }
      const outer = open.at(-1);
      if (outer && outer.around === around && outer.colons <= colons) outer.sharedCloser ??= marker;
    } else if (marker.shape === 'line') {
      strays.push(marker);
    }
  }
  return { blocks, strays };
}

const emptyAt = (offset: number): Range => ({ start: offset, end: offset });

/** Where a block with no closer of its own ends: with an inner block, or with the list item, tag or page it is in. */
function impliedEnd({ document, text }: PageEditor, { opener, around, sharedCloser, endsAt }: Block): Range {
  if (endsAt !== undefined) return emptyAt(endsAt);
  if (sharedCloser) return emptyAt(sharedCloser.end);
  const container = positionOf(document, opener).containers.at(-1) ?? document.tree;
  const end = Math.min(rangeOf(container).end, around ? closerOf(around).start : Infinity);
  return emptyAt(Math.max(text.slice(0, end).trimEnd().length, opener.end));
}

export function proposeDirective(page: PageEditor, block: Block): void {
  const { document, text } = page;
  const { opener, titleEnd } = block;
  const close = block.closer ?? impliedEnd(page, block);
  const written = text.slice(opener.start, opener.end);
  const [, gap, type = ''] = /^:+(\s*)([\w-]+)/.exec(written) ?? [];
  const kind = CALLOUT_KINDS.get(type.toLowerCase());
  const tags = tagsFor(page, { type: 'callout', kind: kind ?? 'note' });

  const attributes = written + (titleEnd ? text.slice(titleEnd.start, titleEnd.end) : '');
  const id = /[{\s]#([\w-]+)/.exec(attributes.replace(/"[^"]*"/g, ''))?.[1];
  const firstLineEnd = lineEnd(text, opener.start);
  const isOneLine = close.start < close.end && close.end <= firstLineEnd;
  const titleRange = {
    start: opener.end,
    end: titleEnd?.start ?? opener.end + text.slice(opener.end, firstLineEnd).trimEnd().length,
  };
  const title = isOneLine ? '' : text.slice(titleRange.start, titleRange.end);
  const givenTitle = /\btitle=(?:"([^"]*)"|'([^']*)')/.exec(attributes)?.slice(1).join('');
  const generatedTitle = givenTitle ?? (kind ? '' : capitalised(type));

  const prefix = prefixBeside(document, opener);
  const nextLine = nextLineStart(text, opener.start);
  const bodyFollows = /[^\s>]/.test(text.slice(nextLine, Math.min(lineEnd(text, nextLine), close.start)));
  const afterTitle = bodyFollows && !isOneLine ? `\n${prefix.trimEnd()}` : '';
  const top = tags.open + (id ? `\n<span id="${id}" />` : '');
  let openerEdits: Edit[];
  if (title.trim() !== '') {
    const [before, after] = boldMarks(title);
    const lead = title.length - title.trimStart().length;
    const tail = { start: titleRange.start + title.trimEnd().length, end: titleEnd?.end ?? titleRange.end };
    openerEdits = [
      edit({ start: opener.start, end: opener.end + lead }, indent(`${top}\n${before}`, prefix)),
      edit(tail, after + afterTitle),
    ];
  } else {
    const heading = generatedTitle && `\n**${escapeText(generatedTitle)}**`;
    const whole = { start: opener.start, end: titleEnd?.end ?? opener.end };
    openerEdits = [edit(whole, indent(top + heading, prefix) + (heading && afterTitle))];
  }

  const open = { start: opener.start, end: openerEdits.at(-1)?.end ?? opener.end };
  const closer = block.closer?.shape === 'opaque' ? withSpaceBefore(text, close, open.end) : close;
  const edits = wrapEdits(document, { open, close: closer, opener: openerEdits, closer: tags.close, block: true });
  const isAsDocumented =
    !!kind && type === type.toLowerCase() && !gap && !block.sharedCloser && block.closer?.shape === 'line';
  const risk: Risk = isAsDocumented ? 'safe' : 'review';
  // Only what is not a title is declared, so that the proof still guards the title.
  const idAt = id === undefined ? -1 : text.indexOf(`#${id}`, opener.start);
  const removes = [
    ...(gap ? [{ start: opener.start, end: opener.start + written.indexOf(type) + type.length }] : []),
    ...(id ? [{ start: idAt, end: idAt + id.length + 1 }] : []),
  ];
  page.propose({ summary: `:::${type} → ${tags.open}`, edits, risk, removes });
}

/** A closer at the end of a line of text takes the spaces before it along. */
function withSpaceBefore(text: string, close: Range, least: number): Range {
  let { start } = close;
  while (start > least && text[start - 1] === ' ') start--;
  return { start, end: close.end };
}

function boldMarks(title: string): [string, string] {
  if (/^\s*\*\*(?:(?!\*\*).)+\*\*\s*$/.test(title)) return ['', ''];
  return /\*|\\\s*$/.test(title) ? ['<b>', '</b>'] : ['**', '**'];
}

/** For `<Admonition>`, and a site's own component with the same props. */
export function proposeCallout(page: PageEditor, element: Element): Draft | undefined {
  if (!hasContent(element)) return undefined;
  const type = attributeOf(element, 'type', 'variant')?.text ?? 'note';
  const kind = CALLOUT_KINDS.get(type.toLowerCase());
  const tags = tagsFor(page, { type: 'callout', kind: kind ?? 'note' });
  const title = attributeOf(element, 'title');
  const words =
    title?.text === undefined
      ? title && page.text.slice(title.valueRange.start, title.valueRange.end)
      : escapeText(withEmoji(title.text.trim()));
  const opener = words ? `${tags.open}\n**${words}**\n` : tags.open;
  const wrap = { open: element.open, close: closerOf(element), opener, closer: tags.close, block: !!words };
  page.claim(element);
  const summary = `<${element.name}> → ${tags.open}`;
  return page.propose({ summary, edits: wrapEdits(page.document, wrap), risk: kind ? 'safe' : 'review' });
}

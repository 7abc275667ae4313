import type { Blockquote } from 'mdast';
import { ancestorsAt, tokensWithin } from '../markdown/document';
import { containerPrefix, continuationPrefix } from '../markdown/mask';
import { rangeOf, walk } from '../markdown/parse';
import { nodesWithin } from '../markdown/plain-text';
import { splice } from '../model/apply';
import type { Edit, Range } from '../model/change';
import type { CalloutKind } from '../model/constructs';
import { lineEnd, nextLineStart } from '../model/lines';
import { convertFragment, type Nesting } from './fragment';
import { edit, indent, insertion } from './layout';
import type { Page } from './page';
import { tagsFor } from './tag-edits';

export interface QuoteCallout {
  kind: CalloutKind;
  /** How much of the first line is a mark that the callout's colour replaces. */
  markLength: number;
}

/** Rewrites each quote that `read` takes for a callout, given its first line. The rest of that line is its title. */
export function proposeQuoteCallouts(
  page: Page,
  nesting: Nesting,
  read: (line: string) => QuoteCallout | undefined,
): void {
  walk(page.document.tree, (node) => {
    const first = node.type === 'blockquote' ? node.children[0] : undefined;
    if (node.type !== 'blockquote' || !first || page.isTaken(rangeOf(node).start)) return node.type !== 'paragraph';
    const { start } = rangeOf(first);
    const callout = read(page.text.slice(start, lineEnd(page.text, start)));
    if (callout) proposeCallout(page, nesting, node, callout.kind, { start, end: start + callout.markLength });
    return true;
  });
}

/** The quote's own `>` on each line after the first, with the space that follows. A lazy line has none. */
function quoteMarks({ text, document }: Page, quote: Range): Range[] {
  const depth = ancestorsAt(document, quote.start).filter(
    (node) => node.type === 'blockquote' && rangeOf(node).start < quote.start,
  ).length;
  const marks: Range[] = [];
  for (let at = nextLineStart(text, quote.start); at < quote.end; at = nextLineStart(text, at)) {
    const mark = [...containerPrefix(text.slice(at, lineEnd(text, at))).matchAll(/> ?/g)][depth];
    if (mark) marks.push({ start: at + mark.index, end: at + mark.index + mark[0].length });
  }
  return marks;
}

function proposeCallout(page: Page, nesting: Nesting, node: Blockquote, kind: CalloutKind, mark: Range): void {
  const { text, document } = page;
  const quote = rangeOf(node);
  const prefix = continuationPrefix(text, quote.start);
  const { open, close } = tagsFor(page, { type: 'callout', kind });
  const marks = quoteMarks(page, quote);
  const firstEnd = lineEnd(text, mark.end);
  const title = text.slice(mark.end, firstEnd).trimEnd();
  const secondStart = nextLineStart(text, firstEnd);
  const next = marks[0] && marks[0].start < lineEnd(text, secondStart) ? marks[0].end : secondStart;
  const runsOn = next < quote.end && text.slice(next, lineEnd(text, next)).trim() !== '';
  const bold = title && !/\*\*|__|^#/.test(title) ? '**' : '';
  const lead = { start: quote.start, end: mark.end };
  const titleEnd = { start: mark.end + title.length, end: firstEnd };
  const summary = `Write the quote as ${open}`;

  // Other rules would write their new lines with the quote's marks, so what they may lay out is converted with it.
  const inner = nodesWithin(document, quote).filter((each) => each !== node);
  const isSimple =
    [document.tags, document.markers, document.indentedCode, document.htmlComments].every(
      (list: Range[]) => tokensWithin(list, quote).length === 0,
    ) &&
    !inner.some(({ type }) => type === 'blockquote' || type === 'heading') &&
    inner.filter(({ type }) => type === 'code').length < 2;
  if (isSimple) {
    const edits: Edit[] = [
      edit(lead, title ? `${open}\n${prefix}${bold}` : open),
      edit(titleEnd, bold + (title && runsOn ? `\n${prefix.trimEnd()}` : '')),
      ...marks.map((each) => edit(each, '')),
      insertion(quote.end, `\n${prefix}${close}`),
    ];
    page.propose({ summary, edits, construct: quote, removes: [mark] });
    return;
  }
  const lineStarts = marks.map(({ start, end }) => ({ start: text.lastIndexOf('\n', start) + 1, end }));
  const unquoting = [
    edit(lead, bold),
    edit(titleEnd, bold + (title && runsOn ? '\n' : '')),
    ...lineStarts.map((each) => edit(each, '')),
  ];
  const shifted = unquoting.map((each) => ({ ...each, start: each.start - quote.start, end: each.end - quote.start }));
  const body = splice(text.slice(quote.start, quote.end), shifted);
  const { text: converted, risk, removes } = convertFragment(page, nesting, quote, body, document.dialect);
  const edits = [edit(quote, indent(`${open}\n${converted}\n${close}`, prefix))];
  page.propose({ summary, edits, risk, removes: [mark, ...removes] });
}

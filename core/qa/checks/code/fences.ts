import type { Code } from 'mdast';
import { perObject } from '../../../base/lazy';
import { rangeOf } from '../../../markdown/parse';
import type { Range } from '../../../model/change';
import { lineEnd, lineStart, nextLineStart } from '../../../model/lines';
import type { CheckedPage } from '../../types';

export interface Fence extends Range {
  node: Code;
  /** The opening line, from its backticks on. */
  opener: Range;
  marks: string;
  /** `borrowed`: it holds the opening line of another block, and ends at that block's closer. */
  ending: 'closed' | 'unclosed' | 'borrowed';
  /** The start of that line. */
  innerOpener?: number;
}

export const fencesOf = perObject(({ document, text }: CheckedPage): Fence[] =>
  document.fences.flatMap((node) => {
    const { start: nodeStart, end } = rangeOf(node);
    const head = /^([ \t]*)(`{3,}|~{3,})/.exec(text.slice(nodeStart, lineEnd(text, nodeStart)));
    if (!head) return [];
    const start = nodeStart + (head[1]?.length ?? 0);
    const marks = head[2] ?? '';
    const opener = { start, end: lineEnd(text, start) };
    const lastLine = lineStart(text, start + text.slice(start, end).trimEnd().length);
    const last = text
      .slice(lastLine, end)
      .replace(/^[\s>]+/, '')
      .trimEnd();
    const isClosed = lastLine > start && last.startsWith(marks) && last.replaceAll(marks.charAt(0), '') === '';
    const innerOpener = node.value.includes(marks) ? findOpener(text, { start, end }, marks) : undefined;
    const ending = !isClosed ? 'unclosed' : innerOpener === undefined ? 'closed' : 'borrowed';
    return [{ node, start, end, opener, marks, ending, innerOpener }];
  }),
);

/** A line inside a block that starts in the same column with the same marks, and names a language. */
function findOpener(text: string, { start, end }: Range, marks: string): number | undefined {
  const column = start - lineStart(text, start);
  for (let at = nextLineStart(text, start); at < end; at = nextLineStart(text, at)) {
    const line = text.slice(at, lineEnd(text, at));
    const isOpener = line.startsWith(marks, column) && /^ ?\w[^`]*$/.test(line.slice(column + marks.length));
    if (isOpener && /^[\s>]*$/.test(line.slice(0, column))) return at;
  }
  return undefined;
}

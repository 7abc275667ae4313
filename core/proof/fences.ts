import { nextLineStart } from '../model/lines';
import type { Items } from './items';

export const FENCE = /(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})(.*)/y;

const TITLE = /\btitle=(["'])(.*?)\1/;
const MAGIC_COMMENT = /^[^\w\s]{1,5} ?highlight-(?:next-line|start|end) ?[^\w\s]{0,5}$/;
const LINE_MARK = / ?(?:\/\/|#|--|;|%|\{?\/\*|<!--) ?\[!code [^\]]{1,30}\] ?(?:\*\/\}?|-->)?$/;

/**
 * Reads the code block that `opener` starts, and gives the offset after it. It ends at its closing
 * fence, or with the quote or list item that holds it. `prefix` is what precedes the opening fence.
 */
export function readFence(
  text: string,
  opener: RegExpExecArray,
  prefix: string,
  listIndent: number,
  items: Items,
  side: 'source' | 'output',
): number {
  const [, marks = '', info = ''] = opener;
  const title = TITLE.exec(info);
  const infoStart = opener.index + marks.length;
  if (side === 'output') items.addProse(info, infoStart);
  else if (title) items.addProse(title[2] ?? '', infoStart + title.index + 'title="'.length);

  const quotes = prefix.split('>').length - 1;
  const isMath = side === 'output' && info.trim() === 'math';
  for (let start = nextLineStart(text, opener.index), end; start < text.length; start = end) {
    end = nextLineStart(text, start);
    let line = text.slice(start, end).trimEnd();
    const lineEnd = start + line.length;
    for (let depth = 0; depth < quotes; depth++) {
      line = line.trimStart();
      if (!line.startsWith('>')) return start;
      line = line.slice(1);
    }
    const code = line.trimStart();
    if (code === '') continue;
    if (quotes === 0 && listIndent > 0 && line.slice(0, -code.length).replaceAll('\t', '    ').length < listIndent)
      return start;
    if (code.startsWith(marks) && code.replaceAll(marks.charAt(0), '') === '') return end;
    if (MAGIC_COMMENT.test(code)) continue;
    // A formula that was between dollar signs may be shown by a math fence.
    if (isMath) items.addVerbatim(code, lineEnd - code.length);
    const key = code.includes('[!code') ? code.replace(LINE_MARK, '').trimEnd() : code;
    if (key) items.code.push({ key, start: lineEnd - code.length, end: lineEnd });
  }
  return text.length;
}

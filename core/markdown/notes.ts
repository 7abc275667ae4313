import { byPosition } from '../model/apply';
import type { Range } from '../model/change';
import type { Document } from './document';

/** A comment that asks for something to be done. The range is the whole comment. */
export interface Note extends Range {
  kind: 'FIXME' | 'TODO' | 'MIGRATE';
  text: string;
}

const KEYWORD = /(?:^[\s*]*(FIXME|TODO)\b|\b(FIXME|TODO|MIGRATE)(?=:|\([^()\n]*\):))(?:\([^()\n]*\))?:?/g;
// In a snippet's table, a comment is followed by an empty string.
const MDX_COMMENT = /^\{\s*(?:\/\*([^]*)\*\/\s*(?:''\s*)?|\/\/([^]*))\}$/;

/** Whether a FIXME or a TODO comes after something that opens a comment. It takes no parse. */
export function mayHoldNotes(text: string): boolean {
  const last = Math.max(text.lastIndexOf('FIXME'), text.lastIndexOf('TODO'));
  return last >= 0 && /<!--|\{\s*\/[*/]/.test(text.slice(0, last));
}

/** The notes in a page's HTML and MDX comments, outside code, in text order. One comment may hold several. */
export function findNotes(document: Document): Note[] {
  const { text, htmlComments, expressions } = document;
  if (!/FIXME|TODO|MIGRATE/.test(text)) return [];
  return [...htmlComments, ...expressions].sort(byPosition).flatMap(({ start, end }) => {
    const written = text.slice(start, end);
    const body = written.startsWith('<') ? written.slice(4, -3) : (MDX_COMMENT.exec(written)?.slice(1).join('') ?? '');
    const keywords = [...body.matchAll(KEYWORD)];
    return keywords.map((match, index) => ({
      start,
      end,
      kind: (match[1] ?? match[2]) as Note['kind'],
      text: body
        .slice(match.index + match[0].length, keywords[index + 1]?.index)
        .split('\n')
        .map((line) => line.trim())
        .join('\n')
        .trim(),
    }));
  });
}

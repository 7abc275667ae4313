import { parseMarkdown, rangeOf, walk } from '../markdown/parse';

/** A line of a file, without its ending, and what it means to regeneration. */
export interface Line {
  text: string;
  ending: string;
  number: number;
  marker?: 'begin' | 'end' | 'manual' | 'end-manual' | 'damaged';
  id?: string;
  /** A `begin` that says `@manual`. */
  frozen?: boolean;
  isHeading?: boolean;
  inCode: boolean;
}

const COMMENT = /(?<!\\)(?:<!--|\{\s*\/\*)\s*(galley:(?:begin|end)\b|@end-?manual\b|\/@?manual\b|@manual\b)/;
const REGION = /^\s*(?:<!--|\{\s*\/\*)\s*galley:(begin|end)\s+([\w./-]+)(\s+@manual)?\s*(?:-->|\*\/\s*\})\s*$/;

export function writeMarker(path: string, words: string): string {
  return path.endsWith('.mdx') ? `{/* ${words} */}` : `<!-- ${words} -->`;
}

/** Markers count in either comment style, and never in code, so a page can show one as an example. */
export function readLines(text: string): Line[] {
  const inCode = new Uint8Array(text.length);
  walk(parseMarkdown(text), (node) => {
    if (node.type !== 'code' && node.type !== 'inlineCode') return;
    const { start, end } = rangeOf(node);
    // MDX has no indented code.
    if (/^\s*[`~]/.test(text.slice(start, end))) inCode.fill(1, start, end);
  });
  return [...text.matchAll(/([^\n]*?)(\r?\n|$)/g)]
    .filter(([whole]) => whole !== '')
    .map(({ 1: content = '', 2: ending = '', index }, position) => {
      const line: Line = { text: content, ending, number: position + 1, inCode: inCode[index] === 1 };
      if (/^#{1,6}\s/.test(content) && !line.inCode) line.isHeading = true;
      const comment = COMMENT.exec(content);
      return comment && !inCode[index + comment.index] ? { ...line, ...markerOf(content, comment[1] ?? '') } : line;
    });
}

function markerOf(text: string, word: string): Partial<Line> {
  if (!word.startsWith('galley:')) {
    return { marker: word === '@manual' && !/@manual[ :-]end\b/.test(text) ? 'manual' : 'end-manual' };
  }
  const [, side, id, frozen] = REGION.exec(text) ?? [];
  return side ? { marker: side === 'begin' ? 'begin' : 'end', id, frozen: !!frozen } : { marker: 'damaged' };
}

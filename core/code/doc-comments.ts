import type { Comment, Doc, DocParts } from './language';

export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** Removes the indentation that all lines share, and the blank lines around them. */
export function dedent(lines: readonly string[]): string {
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
  const text = lines.map((line) => line.slice(margin).trimEnd()).join('\n');
  return text.replace(/^\n+/, '').trimEnd();
}

/** For text whose first line follows a delimiter or a label, and so has no indentation of its own. */
export function dedentAfterFirst([first = '', ...rest]: readonly string[]): string {
  const gap = rest[0]?.trim() ? '\n' : '\n\n';
  return first.trim() ? `${first.trim()}${gap}${dedent(rest)}`.trimEnd() : dedent(rest);
}

function linesOf({ text }: Comment): string[] {
  if (!text.startsWith('/*')) return [text.replace(/^(\/\/+!?|#+:?)/, '')];
  const inside = text.slice(2, -2).replace(/^(\*+|!)/, '');
  const [first = '', ...rest] = inside.replace(/(?<!\*)\*+$/, '').split(/\r?\n/);
  const isStarred = rest.every((line) => /^\s*(\*|$)/.test(line));
  return dedentAfterFirst([first, ...(isStarred ? rest.map((line) => line.replace(/^\s*\*/, '')) : rest)]).split('\n');
}

/** One doc from a run of comments, without their delimiters. */
export function docFrom(comments: readonly Comment[], parse?: (text: string) => DocParts): Doc | undefined {
  const [first, last] = [comments[0], comments.at(-1)];
  if (!first || !last) return undefined;
  const text = dedent(comments.flatMap(linesOf));
  return { text, range: { start: first.start, end: last.end }, ...parse?.(text) };
}

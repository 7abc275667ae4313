/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets and positions in one text. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  get count(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    const line = countWhile(this.starts.length, (at) => (this.starts[at] ?? 0) <= offset) || 1;
    return { line, column: offset - (this.starts[line - 1] ?? 0) + 1 };
  }

  offsetAt(line: number, column = 1): number {
    return Math.min((this.starts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** The line's text without its line ending. */
  lineText(line: number): string {
    return this.text.slice(this.offsetAt(line), this.starts[line]).replace(/\r?\n$/, '');
  }
}

const LONG_LINE = 2000;
/** The last long line that was searched, with its `\n`. Each of its tokens would search all of it again. */
let longLine = { text: '', start: 0, end: -1 };

const isOnLongLine = (text: string, offset: number): boolean =>
  offset >= longLine.start && offset <= longLine.end && text === longLine.text;

function afterLastBreak(text: string, offset: number): number {
  if (isOnLongLine(text, offset)) return longLine.start;
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  if (offset - start > LONG_LINE) longLine = { text, start, end: nextBreak(text, offset) };
  return start;
}

/** The next `\n`, or the end of the text. */
function nextBreak(text: string, offset: number): number {
  if (isOnLongLine(text, offset)) return longLine.end;
  const at = text.indexOf('\n', offset);
  return at < 0 ? text.length : at;
}

/** The offset at which the line holding `offset` starts. A byte order mark is not part of the first line. */
export function lineStart(text: string, offset: number): number {
  const start = afterLastBreak(text, offset);
  return start === 0 && offset > 0 && text.startsWith('\uFEFF') ? 1 : start;
}

/** The offset at which the line holding `offset` ends, before its line ending. */
export function lineEnd(text: string, offset: number): number {
  const at = nextBreak(text, offset);
  return at > offset && at < text.length && text[at - 1] === '\r' ? at - 1 : at;
}

/** The offset at which the next line starts, or the end of the text. */
export function nextLineStart(text: string, offset: number): number {
  return Math.min(nextBreak(text, offset) + 1, text.length);
}

/** The line ending that new lines in this text should use. */
export function lineEnding(text: string): '\n' | '\r\n' {
  const at = text.indexOf('\n');
  return at > 0 && text[at - 1] === '\r' ? '\r\n' : '\n';
}

/** How many of the first `length` positions pass a test that is true up to some point and false after it. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

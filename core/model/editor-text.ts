import type { Edit, Range } from './change';
import { countWhile } from './lines';

const BOM = '\uFEFF';

/** A text as an editor shows it: no byte order mark, and `\n` at every line end. */
export function toEditorText(raw: string): string {
  const text = raw.startsWith(BOM) ? raw.slice(1) : raw;
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

export function withLineEnding(text: string, ending: string): string {
  return text.replace(/\r?\n/g, ending);
}

/** Converts offsets between a file's text and its editor text. */
export class EditorText {
  readonly text: string;
  /** The raw offset of each `\r` that comes before a `\n`. */
  private readonly returns: number[] = [];
  private readonly mark: number;

  constructor(readonly raw: string) {
    this.text = toEditorText(raw);
    this.mark = raw.startsWith(BOM) ? 1 : 0;
    for (let at = raw.indexOf('\r\n'); at >= 0; at = raw.indexOf('\r\n', at + 2)) this.returns.push(at);
  }

  fromRaw({ start, end }: Range): Range {
    const convert = (offset: number): number =>
      Math.max(0, offset - this.mark) - countWhile(this.returns.length, (at) => (this.returns[at] ?? 0) < offset);
    return { start: convert(start), end: convert(end) };
  }

  toRaw({ start, end }: Range): Range {
    const convert = (offset: number): number =>
      offset + this.mark + countWhile(this.returns.length, (at) => (this.returns[at] ?? 0) - this.mark - at < offset);
    return { start: convert(start), end: convert(end) };
  }

  /** New lines end as the line that they are typed on does. */
  editToRaw(edit: Edit): Edit {
    const range = this.toRaw(edit);
    const next = this.raw.indexOf('\n', range.start);
    const nearest = next >= 0 ? next : this.raw.lastIndexOf('\n');
    return { ...range, text: withLineEnding(edit.text, this.raw[nearest - 1] === '\r' ? '\r\n' : '\n') };
  }
}

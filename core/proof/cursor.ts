import type { Range } from '../model/change';

export interface Attribute extends Range {
  name: string;
  /** The range is that of the value, inside its quotes or braces. */
  value: string;
  isExpression: boolean;
}

export interface Tag extends Range {
  name: string;
  closes: boolean;
  selfCloses: boolean;
  attributes: Attribute[];
}

const TAG_NAME = /<(\/?)([A-Za-z][\w.-]*(?::[A-Za-z][\w-]*)?)?(?=[\s/>])/y;
// A tag may run over the lines of a block quote, but a lone `>` on a line ends it.
const TAG_SPACE = /(?:\n[ \t]*(?:>[ \t]+)+(?=[\w/-]+[=>])|\s)*/y;
const ATTRIBUTE_NAME = /([A-Za-z_:@$][\w:.$-]*)(\s*=\s*)?/y;
const BARE_VALUE = /[^\s>]*/y;
const SCRIPT_TOKEN = /[{}`]|\/\*|(?<![:\w])\/\/.*|(?<!\w)"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'/g;
const TEMPLATE_END = /\\[^]|`/g;

/**
 * Finds where constructs end. A search for an end that never comes reads far ahead for
 * nothing, so such searches share an allowance, and a page full of openers stays linear.
 */
export class Cursor {
  private allowance: number;

  constructor(readonly text: string) {
    this.allowance = 20 * text.length + 10_000;
  }

  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** Where a match ends, which is cheaper to know than the match. */
  endOf(pattern: RegExp, at: number): number | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  /** The next match of a global pattern, paid for from the allowance. */
  search(pattern: RegExp, from: number): RegExpExecArray | null {
    if (this.allowance <= 0) return null;
    const found = this.match(pattern, from);
    this.allowance -= (found ? pattern.lastIndex : this.text.length) - from + 1;
    return found;
  }

  /** The offset after the next `closer`. */
  after(closer: string, from: number): number | undefined {
    if (this.allowance <= 0) return undefined;
    const at = this.text.indexOf(closer, from);
    this.allowance -= (at < 0 ? this.text.length : at) - from;
    return at < 0 ? undefined : at + closer.length;
  }

  /** The offset after the brace that closes the one at `start`. */
  expressionEnd(start: number): number | undefined {
    let depth = 0;
    for (let at: number | undefined = start; at !== undefined;) {
      const token = this.search(SCRIPT_TOKEN, at);
      if (!token) break;
      at = token.index + token[0].length;
      if (token[0] === '{') depth++;
      else if (token[0] === '}' && --depth === 0) return at;
      else if (token[0] === '/*') at = this.after('*/', at);
      else if (token[0] === '`') at = this.templateEnd(at);
    }
    return undefined;
  }

  tagAt(start: number): Tag | undefined {
    const opening = this.match(TAG_NAME, start);
    if (!opening || (!opening[2] && this.text[start + opening[0].length] !== '>')) return undefined;
    const attributes: Attribute[] = [];
    for (let at: number | undefined = start + opening[0].length; at !== undefined;) {
      at = this.endOf(TAG_SPACE, at) ?? at;
      const selfCloses = this.text.startsWith('/>', at);
      if (selfCloses || this.text[at] === '>') {
        const end = at + (selfCloses ? 2 : 1);
        return { start, end, name: opening[2] ?? '', closes: opening[1] === '/', selfCloses, attributes };
      }
      at = this.text[at] === '{' ? this.expressionEnd(at) : this.readAttribute(at, attributes);
    }
    return undefined;
  }

  private readAttribute(at: number, attributes: Attribute[]): number | undefined {
    const [written, name = '', equals] = this.match(ATTRIBUTE_NAME, at) ?? [];
    if (written === undefined) return undefined;
    const from = at + written.length;
    if (!equals) return from;
    const opener = this.text[from];
    const isExpression = opener === '{';
    const wrap = isExpression || opener === '"' || opener === "'" ? 1 : 0;
    let end: number | undefined;
    if (isExpression) end = this.expressionEnd(from);
    else end = wrap ? this.after(opener ?? '', from + 1) : from + (this.search(BARE_VALUE, from)?.[0].length ?? 0);
    if (end === undefined) return undefined;
    const range = { start: from + wrap, end: end - wrap };
    attributes.push({ name, isExpression, value: this.text.slice(range.start, range.end), ...range });
    return end;
  }

  private templateEnd(from: number): number | undefined {
    for (let token = this.search(TEMPLATE_END, from); token; token = this.search(TEMPLATE_END, token.index + 2)) {
      if (token[0] === '`') return token.index + 1;
    }
    return undefined;
  }
}

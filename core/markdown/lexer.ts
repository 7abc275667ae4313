import type { Range } from '../model/change';
import { lineEnd, lineStart } from '../model/lines';
import { readBraces, type Braces } from './braces';
import type { Dialect, Marker } from './dialect';
import { isHtmlName } from './elements';
import { tryStatements, type Statement } from './javascript';
import { matchAt, readTag, type Tag } from './tags';
import type { IndentedCode, Verbatim } from './verbatim';

export interface ScriptBlock extends Range {
  statements: Statement[];
}

export interface HeadingId extends Range {
  id: string;
}

/** Everything on a page that is not plain Markdown. Each list is in text order. */
export interface Tokens {
  tags: Tag[];
  htmlComments: Range[];
  expressions: Braces[];
  /** `<https://…>` and `<name@host>`. */
  autolinks: Range[];
  /** The bodies of `<script>` and `<style>`, and in CommonMark of `<pre>`. */
  rawTexts: Range[];
  scripts: ScriptBlock[];
  headingIds: HeadingId[];
  markers: Marker[];
  indentedCode: IndentedCode[];
  /** Offsets of a `<`, a `{`, a line's first `import` or a `*` in raw HTML that is only text, and that MDX would misread. */
  strays: number[];
}

const SIGNIFICANT = /[<{\\]|(?:im|ex)port(?<=^.{6})[ \t{*]/gm;
const AUTOLINK =
  /<(?:[A-Za-z][A-Za-z\d+.-]{1,31}:\/\/[^\s<>]*|mailto:[^\s<>]+|[\w.+-]+@[A-Za-z\d-]+(?:\.[A-Za-z\d-]+)+)>/y;
const HEADING_ID =
  /(?:\\?\{[ \t]*#([^{}\r\n]+?)[ \t]*\\?\}|\{\/\*\s*#(\S+)\s*\*\/\}|<!--\s*#(\S+)\s*-->)(?=[ \t]*(?:#+[ \t]*)?(?:\r?\n|$))/y;
const HEADING_LINE = /^(?:[ \t>]|[-*+] |\d+[.)] )*#{1,6}[ \t]/;
const SETEXT_UNDERLINE = /[ \t]*\r?\n[ \t]*(?:=+|-+)[ \t]*(?:\r?\n|$)/y;
const BLANK_LINE = /\n[ \t]*\r?(?=\n)/g;
const PARAGRAPH_END = /\r?\n[ \t]*(?:\r?\n|$)/y;
const IN_BARE_URL = /(?:^|[\s(*_~])(?:https?:\/\/|www\.)[^\s<[\]]*$/;
const MAX_SCRIPT_PARAGRAPHS = 200;
const MAX_BLOCK_EXPRESSION = 50_000;
const MAX_INLINE_EXPRESSION = 5000;
const LOOK_BACK = 300;
/** Braces that open nothing may read a page this many times between them. After that they look only a short way. */
const FUTILE_READS = 200;

export function lex(verbatim: Verbatim, bodyStart: number, dialect: Dialect): Tokens {
  return new Lexer(verbatim, bodyStart, dialect).run();
}

/** Reads left to right, as MDX does, but takes whatever is not valid markup for text. */
class Lexer {
  private readonly text: string;
  private readonly tokens: Tokens = {
    tags: [],
    htmlComments: [],
    expressions: [],
    autolinks: [],
    rawTexts: [],
    scripts: [],
    headingIds: [],
    markers: [],
    indentedCode: [],
    strays: [],
  };
  private readonly nextFound = new Map<string, number>();
  private nextBlankLine = -1;
  private readInVain = 0;

  constructor(
    private readonly verbatim: Verbatim,
    private readonly bodyStart: number,
    private readonly dialect: Dialect,
  ) {
    this.text = verbatim.text;
  }

  run(): Tokens {
    const markers = this.dialect.findMarkers?.(this.text) ?? [];
    const known = [
      ...this.verbatim.indentedCode.map((range) => ({ range, keep: () => this.tokens.indentedCode.push(range) })),
      ...markers.map((range) => ({ range, keep: () => this.tokens.markers.push(range) })),
      ...this.verbatim.literals.map((start) => ({ range: { start, end: start + 1 }, keep: () => this.stray(start) })),
      ...this.verbatim.ranges.map((range) => ({ range, keep: undefined })),
    ].sort((a, b) => a.range.start - b.range.start);

    let significant = -1;
    for (let at = this.bodyStart, index = 0; at < this.text.length;) {
      while ((known[index]?.range.start ?? Infinity) < at) index++;
      if (significant < at) {
        SIGNIFICANT.lastIndex = at;
        const startsWithScript = at === 1 && /^\uFEFF(import|export)\s/.test(this.text);
        significant = startsWithScript ? 1 : (SIGNIFICANT.exec(this.text)?.index ?? Infinity);
      }
      const next = known[index];
      if (next && next.range.start <= significant) {
        next.keep?.();
        at = next.range.end;
        index++;
      } else {
        at = significant === Infinity ? significant : this.read(significant);
      }
    }
    return this.tokens;
  }

  /** Returns the offset at which reading goes on. */
  private read(at: number): number {
    const character = this.text[at];
    if (character === 'i' || character === 'e') return this.readScript(at);
    const afterId = this.readHeadingId(at);
    if (afterId !== undefined) return afterId;
    if (character === '\\') return at + (/[<{\\]/.test(this.text.charAt(at + 1)) ? 2 : 1);
    return character === '<' ? this.readAngle(at) : this.readBrace(at);
  }

  private stray(at: number): number {
    this.tokens.strays.push(at);
    return at + 1;
  }

  /** Remembers the answer, so that many openers with no closer cost one search between them. */
  private find(needle: string, from: number): number {
    let found = this.nextFound.get(needle) ?? -1;
    if (found < from) {
      found = this.text.indexOf(needle, from);
      this.nextFound.set(needle, (found = found < 0 ? Infinity : found));
    }
    return found;
  }

  private blankLineAfter(at: number): number {
    if (this.nextBlankLine < at) this.nextBlankLine = matchAt(BLANK_LINE, this.text, at)?.index ?? this.text.length;
    return this.nextBlankLine;
  }

  private lineBefore(at: number): string {
    const window = this.text.slice(Math.max(0, at - LOOK_BACK), at);
    return window.slice(lineStart(window, window.length));
  }

  private readHeadingId(at: number): number | undefined {
    const { headingId } = this.dialect;
    const match = matchAt(HEADING_ID, this.text, at) ?? (headingId && matchAt(headingId, this.text, at));
    if (!match) return undefined;
    const end = at + match[0].length;
    const isHeading = HEADING_LINE.test(this.text.slice(lineStart(this.text, at), at));
    if (!isHeading && !matchAt(SETEXT_UNDERLINE, this.text, end)) return undefined;
    this.tokens.headingIds.push({ start: at, end, id: (match[1] ?? match[2] ?? match[3] ?? '').replaceAll('\\', '') });
    return end;
  }

  private readAngle(at: number): number {
    if (this.text.startsWith('<!--', at)) {
      const end = this.find('-->', at + 2) + 3;
      if (end === Infinity) return this.stray(at);
      this.tokens.htmlComments.push({ start: at, end });
      return end;
    }
    const autolink = matchAt(AUTOLINK, this.text, at);
    if (autolink) {
      this.tokens.autolinks.push({ start: at, end: at + autolink[0].length });
      return at + autolink[0].length;
    }
    // MDX itself reads `a < b` as text, but not a `<` that ends a paragraph.
    if (matchAt(PARAGRAPH_END, this.text, at + 1)) return this.stray(at);
    if (/^[ \t\r\n]$/.test(this.text.charAt(at + 1))) return at + 1;
    const tag = this.find('>', at) === Infinity ? undefined : readTag(this.text, at);
    if (!tag) return this.stray(at);
    if (this.dialect.syntax === 'commonmark') {
      if (tag.name === '') return this.stray(at);
      if (tag.name === tag.name.toUpperCase() && isHtmlName(tag.name.toLowerCase())) tag.name = tag.name.toLowerCase();
    }
    this.tokens.tags.push(tag);
    const isRaw = /^(script|style)$/.test(tag.name) || (tag.name === 'pre' && this.dialect.syntax === 'commonmark');
    return tag.role === 'open' && isRaw ? this.readRawText(tag) : tag.end;
  }

  private readRawText(tag: Tag): number {
    const end = this.find(`</${tag.name}>`, tag.end);
    const body = end === Infinity ? '' : this.text.slice(tag.end, end).trim();
    if (body === '' || (this.dialect.syntax === 'mdx' && body.startsWith('{'))) return tag.end;
    this.tokens.rawTexts.push({ start: tag.end, end });
    return end;
  }

  private readBrace(at: number): number {
    const before = this.lineBefore(at);
    if (IN_BARE_URL.test(before)) return at + 1;
    if (this.dialect.syntax === 'commonmark' || this.find('}', at) === Infinity) return this.stray(at);
    const isBlock = /^[\s>]*(<.*>)?\s*$/.test(before);
    const limit = this.text.startsWith('{/*', at)
      ? Math.max(this.find('*/', at + 3), at) + MAX_INLINE_EXPRESSION
      : isBlock
        ? at + MAX_BLOCK_EXPRESSION
        : Math.min(this.blankLineAfter(at), at + MAX_INLINE_EXPRESSION);
    const isSpent = this.readInVain > this.text.length * FUTILE_READS;
    const braces = readBraces(this.text, at, isSpent ? Math.min(limit, at + LOOK_BACK) : limit);
    if (!braces) {
      this.readInVain += Math.min(limit, this.text.length) - at;
      return this.stray(at);
    }
    this.tokens.expressions.push(braces);
    return braces.end;
  }

  private readScript(at: number): number {
    if (!/^(import|export) /.test(this.text.slice(at, at + 7)) || !this.startsBlock(at)) return at + 1;
    let end = at;
    for (let count = 0; this.dialect.syntax === 'mdx' && count < MAX_SCRIPT_PARAGRAPHS; count++) {
      end = matchAt(BLANK_LINE, this.text, end + 1)?.index ?? this.text.length;
      const code = this.text.slice(at, end).trimEnd();
      const statements = tryStatements(code, at);
      if (Array.isArray(statements)) {
        this.tokens.scripts.push({ start: at, end: at + code.length, statements });
        return at + code.length;
      }
      if (statements === undefined || end === this.text.length) break;
    }
    return this.readImportLine(at) ?? this.stray(at);
  }

  /** An import with no blank line after it is an error in MDX, but plainly an import. */
  private readImportLine(at: number): number | undefined {
    const end = lineEnd(this.text, at);
    const statements = this.dialect.syntax === 'mdx' ? tryStatements(this.text.slice(at, end), at) : undefined;
    if (!Array.isArray(statements) || statements[0]?.type !== 'ImportDeclaration') return undefined;
    this.tokens.scripts.push({ start: at, end, statements });
    return end;
  }

  /** An import cannot interrupt a paragraph. */
  private startsBlock(at: number): boolean {
    if (at <= this.bodyStart) return true;
    const start = lineStart(this.text, at - 1);
    const previous = this.text.slice(start, at).trim();
    const end = start + this.text.slice(start, at).trimEnd().length;
    const { tags, htmlComments, expressions, scripts } = this.tokens;
    if (previous === '' || /^(#{1,6} |```|~~~|:::|---)/.test(previous) || scripts.at(-1)?.end === end) return true;
    return [tags, htmlComments, expressions].some((list) => {
      const last = list.at(-1);
      return last?.end === end && this.lineBefore(last.start).trim() === '';
    });
  }
}

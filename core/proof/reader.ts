import { decodeHTMLStrict } from 'entities';
import { readFrontmatter } from '../markdown/frontmatter';
import { nextLineStart } from '../model/lines';
import { Cursor } from './cursor';
import { FENCE, readFence } from './fences';
import { Items, wording } from './items';
import { Markup, type ReadOptions } from './markup';

const SHOWN_KEYS = /^(title|description|sidebar_label|sidebarTitle)$/;
const LINE_PREFIX = /(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=\s)))*[ \t]*/y;
const STATEMENT =
  /import\s+(?:['"]|[\w$*{][^'"`.]{0,2000}?\bfrom\s*['"])|export\s+(?:const|let|var|function|class|default|async|\{)/y;
const STATEMENT_TOKEN = /\{|\n(?=[ \t\r]*(?:\n|$)|[ \t]*(?:```|~~~))/g;
const ADMONITION = /:{3,}[\w-]*(?=[\s[{]|$)(?:\{[^}\n]*\})?/y;
const DEFINITION = /\[(?!\^)[^\]\n]{1,999}\]:\s{0,20}(?:<([^<>\n]*)>|(\S+))(?=[ \t]*(?:["'(].*["')][ \t]*)?\r?$)/my;
const FOOTNOTE = /\[\^[^\]\n]+\]:/y;
const TOP_HEADING = /#\s|<h1[\s>]/y;
const UNDERLINE = /=+[ \t]*\r?$/my;
const SPECIAL = /[\n\\`<{[\]$]/g;
const HEADING_ID = /\\?\{#[^\s{}]+\\?\}/y;
const AUTOLINK = /<[a-z][\w+.-]{1,31}:[^\s<>]*>|<[^\s<>@]+@[^\s<>]+>/iy;
/** A browser shows none of it, whatever its quotes. */
const MISTYPED_TAG = /<[a-z][a-z\d]*\s[^<>]*>/iy;
const DESTINATION =
  /\(\s*(?:<([^<>\n]*)>|((?:\\.|[^\s()\\]|\((?:[^\s()]|\([^\s()]*\))*\))*))(?:\s+("[^"]{0,999}"|'[^']{0,999}'|\([^()]*\)))?\s*\)/y;
const REFERENCE = /\[[^[\]\n]{0,999}\]/y;
const BACKTICKS = /`+/y;
const CODE_SPAN_END = /`+|\n[ \t>]*(?:\r?\n|[-*+] |```|#{1,6} )/g;
const MATH = /\$\$(?:[^$\\]|\\[^]){1,9999}\$\$|\$(?:[^$\\\n]|\\.){1,999}\$/y;
const LABEL_PASSAGES = 20;

/**
 * What a reader gets from a page. This is one forgiving pass of its own, not the parser that the rules
 * use: a page that does not compile must be read too, and a fault in that parser must not hide a loss.
 */
export function readPage(text: string, options: ReadOptions): Items {
  return new Reader(text, options).read();
}

class Reader {
  private readonly items = new Items();
  private readonly cursor: Cursor;
  private readonly markup: Markup;
  /** The columns at which the text of the open list items starts. */
  private readonly listIndents: number[] = [];
  private readonly brackets: { start: number; passages: number }[] = [];
  private afterBlank = true;
  private inRawTable = false;
  private readonly liveFences: string[] = [];
  private mathEnd = 0;

  constructor(
    private readonly text: string,
    private readonly options: ReadOptions,
  ) {
    this.cursor = new Cursor(text);
    this.markup = new Markup(this.cursor, this.items, options);
  }

  read(): Items {
    const { text } = this;
    for (let at = this.readTitles(); at < text.length;) {
      at = this.options.format === 'html' ? this.readInline(at) : this.readBlock(at);
    }
    this.markup.finish();
    return this.items;
  }

  /** Gives the offset at which the body starts. */
  private readTitles(): number {
    const frontmatter = readFrontmatter(this.text);
    if (!frontmatter) return this.text.startsWith('\uFEFF') ? 1 : 0;
    for (const { name, value } of frontmatter.entries) {
      const shown = frontmatter.data[name];
      const isShown = SHOWN_KEYS.test(name) || this.options.platform?.shownKeys?.includes(name);
      if (!isShown || (typeof shown !== 'string' && typeof shown !== 'number')) continue;
      const key = String(shown);
      const start = value.start + Math.max(0, this.text.slice(value.start, value.end).indexOf(key));
      this.items.titles.set(name, { key, start, end: value.end, prose: true });
    }
    return frontmatter.end;
  }

  /** Reads the line that starts at `start`, or the block that it opens. Gives the start of the next line to read. */
  private readBlock(start: number): number {
    const { cursor, text, options } = this;
    const at = cursor.endOf(LINE_PREFIX, start) ?? start;
    const prefix = text.slice(start, at);
    const first = text.charAt(at);
    const next = nextLineStart(text, at);
    const wasBlank = this.afterBlank;
    this.afterBlank = first === '\n' || first === '\r' || first === '';
    if (this.afterBlank) return next;

    const indent = prefix === '' ? 0 : prefix.replaceAll('\t', '    ').search(/[^ >]|$/);
    while ((this.listIndents.at(-1) ?? 0) > indent) this.listIndents.pop();
    const isIndented = wasBlank && !prefix.includes('>') && indent >= (this.listIndents.at(-1) ?? 0) + 4;
    // MDX 1 had indented code too.
    this.items.hasUnfencedCode ||= isIndented;
    if (isIndented && options.format === 'md' && !options.platform?.indentsChildren) {
      this.items.addVerbatim(text.slice(start, next), start);
      this.afterBlank = true;
      return next;
    }
    if (/[^\s>]/.test(prefix)) this.listIndents.push(prefix.replaceAll('\t', '    ').length);
    else if (first === '[' && cursor.match(FOOTNOTE, at)) this.listIndents.push(indent + 4);
    if (wasBlank) this.inRawTable = options.format === 'md' && text.startsWith('<table', at);

    const headerEnd = options.platform?.indentedBlock && cursor.endOf(options.platform.indentedBlock, at);
    if (headerEnd) {
      this.listIndents.push(indent + 4);
      return this.readInline(headerEnd);
    }
    const fence = (first === '`' || first === '~') && cursor.match(FENCE, at);
    if (fence) {
      const [, marks = '', info = ''] = fence;
      const live = this.liveFences.at(-1);
      if (live && marks.startsWith(live) && !info.trim()) this.liveFences.pop();
      else if (info.trim() === 'mdx-code-block' && options.side === 'source') this.liveFences.push(marks);
      else return readFence(text, fence, prefix, this.listIndents.at(-1) ?? 0, this.items, options.side);
      return next;
    }
    if (
      options.format === 'mdx' &&
      (first === 'i' || first === 'e') &&
      !/\S/.test(prefix) &&
      cursor.match(STATEMENT, at)
    ) {
      // Indented, or in the middle of a paragraph, it shows as text. No reader wants it, so a source need not keep it.
      if (prefix === '' || options.side === 'source') return this.readStatements(at);
    }
    const definition = first === '[' && cursor.match(DEFINITION, at);
    if (definition) {
      const end = at + definition[0].length;
      this.items.targets.push({ key: unescaped(definition[1] ?? definition[2] ?? ''), start: at, end });
      return nextLineStart(text, end);
    }
    const opener = first === ':' ? (cursor.match(ADMONITION, at)?.[0] ?? '') : '';
    const title = opener && /title=(["'])(.*?)\1/.exec(opener);
    if (title) this.items.addProse(title[2] ?? '', at + title.index + 'title="'.length);
    const from = this.items.passages.length;
    const end = this.readInline(options.side === 'source' ? at + opener.length : at);
    const isTop = cursor.endOf(TOP_HEADING, at) ?? (text[end] === '=' && cursor.endOf(UNDERLINE, end));
    if (isTop) this.items.topHeadings.push(this.items.passages.slice(from));
    return end;
  }

  private readStatements(start: number): number {
    let end = start;
    for (;;) {
      const token = this.cursor.search(STATEMENT_TOKEN, end);
      end = token ? token.index + 1 : this.text.length;
      if (token?.[0] !== '{') break;
      end = this.cursor.expressionEnd(token.index) ?? end;
    }
    this.markup.readStatements(this.text.slice(start, end));
    return end;
  }

  /** Reads to the end of a line, or further when a construct runs on. */
  private readInline(start: number): number {
    const { text, cursor } = this;
    if (this.brackets.length > 0 && start - (this.brackets.at(-1)?.start ?? 0) > 1000) this.brackets.length = 0;
    for (let at = start; ;) {
      const stop = (cursor.endOf(SPECIAL, at) ?? text.length + 1) - 1;
      if (stop > at) this.items.addProse(text.slice(at, stop), at);
      if (stop === text.length || text[stop] === '\n') return stop + 1;
      at = this.readConstruct(stop) ?? stop + 1;
    }
  }

  /** Gives the offset after the construct that starts here, if one does. */
  private readConstruct(at: number): number | undefined {
    const afterOwn = this.options.platform?.readConstruct?.({ at, cursor: this.cursor, items: this.items, readPage });
    if (afterOwn !== undefined) return afterOwn;
    const character = this.text[at];
    if (character === '<') return this.readAngle(at);
    if (this.options.format === 'html') return undefined;
    if (character === '`') return this.inRawTable ? undefined : this.readCodeSpan(at);
    if (character === ']') return this.readLinkEnd(at);
    if (character === '[') this.brackets.push({ start: at, passages: this.items.passages.length });
    else if (character === '$') {
      const isMath = this.options.side === 'output' && at >= this.mathEnd;
      if (isMath) this.mathEnd = at + (this.cursor.match(MATH, at)?.[0].length ?? 0);
    } else {
      const id = this.options.side === 'source' && this.cursor.match(HEADING_ID, at);
      if (id) return at + id[0].length;
      if (character === '{') return this.readExpression(at);
      if (/[\\`<{[\]$&]/.test(this.text.charAt(at + 1))) return at + 2;
    }
    return undefined;
  }

  private readAngle(at: number): number | undefined {
    if (this.text.startsWith('<!--', at)) return this.cursor.after('-->', at + 2);
    if (this.cursor.match(AUTOLINK, at)) return undefined;
    const tag = this.cursor.tagAt(at);
    const mistypedEnd = !tag && this.options.format === 'html' && this.cursor.endOf(MISTYPED_TAG, at);
    if (mistypedEnd) return mistypedEnd;
    const end = tag && this.markup.readTag(tag);
    const isPre = tag?.name === 'pre' && !tag.closes && this.options.format === 'md';
    return isPre && end ? this.readPreformatted(end) : end;
  }

  /** Markdown means nothing inside a `<pre>`. */
  private readPreformatted(start: number): number {
    const end = this.cursor.after('</pre>', start) ?? start;
    for (let at = start; at < end;) {
      const stop = this.text.indexOf('<', at);
      this.items.addProse(this.text.slice(at, stop), at);
      const tag = this.cursor.tagAt(stop);
      at = tag ? this.markup.readTag(tag) : stop + 1;
    }
    return end;
  }

  private readExpression(at: number): number | undefined {
    const end = this.options.format === 'mdx' && at >= this.mathEnd ? this.cursor.expressionEnd(at) : undefined;
    if (end !== undefined) this.markup.readExpression(this.text.slice(at + 1, end - 1), at + 1);
    return end;
  }

  private readCodeSpan(at: number): number {
    const { cursor } = this;
    const marks = cursor.match(BACKTICKS, at)?.[0] ?? '`';
    const from = at + marks.length;
    let closer = cursor.search(CODE_SPAN_END, from);
    while (closer?.[0].startsWith('`') && closer[0] !== marks) {
      closer = cursor.search(CODE_SPAN_END, closer.index + closer[0].length);
    }
    if (closer?.[0] !== marks) return from;
    this.items.addVerbatim(this.text.slice(from, closer.index), from);
    return closer.index + marks.length;
  }

  private readLinkEnd(at: number): number | undefined {
    const opener = this.brackets.pop();
    if (!opener) return undefined;
    const destination = this.text[at + 1] === '(' && this.cursor.search(DESTINATION, at + 1);
    if (!destination) {
      const reference = this.options.side === 'source' && this.cursor.match(REFERENCE, at + 1);
      return reference && this.text[at + 1 + reference[0].length] !== '(' ? at + 1 + reference[0].length : undefined;
    }
    const [written, bracketed, bare = '', title] = destination;
    const end = at + 1 + written.length;
    const label = wording(this.items.passages.slice(opener.passages, opener.passages + LABEL_PASSAGES));
    const key = unescaped(bracketed ?? bare);
    if (key)
      this.items.targets.push({ key, start: at + 2, end: end - 1, label, image: this.text[opener.start - 1] === '!' });
    if (title) this.items.addProse(title, at + 1 + written.lastIndexOf(title));
    return end;
  }
}

function unescaped(destination: string): string {
  return decodeHTMLStrict(destination.replace(/\\(\W|_)/g, '$1'));
}

import { decodeHTMLStrict } from 'entities';
import { addTo } from '../base/lists';
import type { Attribute, Cursor, Tag } from './cursor';
import type { Items } from './items';
import type { SourceProof } from './syntax';

export interface ReadOptions {
  /** Of a source, only what is surely shown is read. Of an output, whatever may be. */
  side: 'source' | 'output';
  format: 'mdx' | 'md' | 'html';
  /** The source's platform, where it has syntax of its own. */
  platform?: SourceProof;
  /** Where set, any other block tag hides its content. */
  shownTags?: ReadonlySet<string>;
  /** The source's `otherProps`. One that is merely still there cannot stand in for lost text. */
  sourceProps?: ReadonlySet<string>;
}

const TEXT_ATTRIBUTE = /^(title|label|alt|caption|summary|description)$/;
const TARGET_ATTRIBUTE = /^(href|to|src|srcset|poster|img|sources)$/i;
const UNSEEN_ATTRIBUTE = /^(id|class|className|style|name)$/;
const CODE_TAG = /^pre$|.code|code.|mermaid/i;
const RAW_TEXT = /^(script|style)$/;
const NEVER_SHOWN = /^(head|Head)$/;
const VOID = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const STRING = /"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|`((?:\\[^]|[^`\\])*)`/g;
const ONE_STRING = new RegExp(`^\\s*(?:${STRING.source})\\s*$`);
const SCRIPT_ESCAPE = /\\(?:[nrt]|u[\da-f]{4}|x[\da-f]{2})|\$\{[^}]{0,200}\}|\\[^]/gi;
const JSX_TEXT = /(?<=[\w"'}/]>)[^<>{}]+(?=<[\w/])/g;
const PATH_CALL = /^\s*(?:(?:require|useBaseUrl)\(\s*)*(["'`])([^"'`$]*)\1[\s)]*(?:\.default[\s)]*)?$/;
const IMPORT = /^import\s([^'"]*?)\bfrom\s*['"]([^'"]+)['"]/gm;
const EXPORT = /^export\s+(?:const|let|function|class)\s+([\w$]+)/gm;
const PAGE_FILE = /\.mdx?$/;
const MEDIA_FILE = /\.(png|jpe?g|gif|svg|webp|avif|ico|mp4|webm|mov|pdf)$/i;
const ONLY_TAGS = /^\s*(?:(?:<[^<>]*>|\{[^{}]*\})\s*)*$/;
const LINE_PREFIX = /^(?:[\s>]|[-*+] |\d+[.)] )*/;
const NEARBY = 400;

/** Reads the JSX and HTML of a page: tags, expressions and imports. */
export class Markup {
  /** The file that each name was imported from. Empty for a name that the page defines. */
  private readonly imports = new Map<string, string>();
  private readonly open = new Map<string, Tag[]>();
  /** Imports may come after their use, so these wait for the end of the page. */
  private readonly uses: { name: string; start: number; end: number; isTag: boolean }[] = [];
  private readonly hidden: { name: string; start: number; end: number }[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly items: Items,
    private readonly options: ReadOptions,
  ) {}

  readStatements(code: string): void {
    for (const [, names = '', file = ''] of code.matchAll(IMPORT)) {
      for (const name of names.match(/[\w$]+/g) ?? []) this.imports.set(name, file);
    }
    for (const [, name = ''] of code.matchAll(EXPORT)) this.imports.set(name, '');
  }

  /** Gives the offset at which to read on. */
  readTag(tag: Tag): number {
    const { name, start, end } = tag;
    if (tag.closes) {
      const opened = this.open.get(name)?.pop();
      if (opened && NEVER_SHOWN.test(name)) this.hidden.push({ name: '', start: opened.start, end });
      else if (opened) this.hideIfDropped(opened, tag);
      return end;
    }
    this.uses.push({ name, start, end, isTag: true });
    this.items.hasUnfencedCode ||= CODE_TAG.test(name);
    for (const attribute of tag.attributes) this.readAttribute(attribute, name);
    if (tag.selfCloses || VOID.test(name)) this.hideIfDropped(tag, tag);
    else if (RAW_TEXT.test(name)) return this.cursor.after(`</${name}>`, end) ?? end;
    else addTo(this.open, name, tag);
    return end;
  }

  /** `code` is what stands between the braces, at `offset`. */
  readExpression(code: string, offset: number): void {
    if (/^\s*\/\*/.test(code) && /\*\/\s*$/.test(code)) return;
    const isString = ONE_STRING.test(code);
    if (this.options.side === 'output' || isString) {
      for (const { 0: literal, index } of code.matchAll(STRING)) {
        const shown = literal.replace(SCRIPT_ESCAPE, (escape) =>
          /^\\\W$/.test(escape) ? escape : ' '.repeat(escape.length),
        );
        this.items.addVerbatim(shown, offset + index);
      }
    }
    if (isString) return;
    for (const { 0: text, index } of code.matchAll(JSX_TEXT)) this.items.addProse(text, offset + index);
  }

  finish(): void {
    const { items } = this;
    for (const { name, start, end, isTag } of this.uses) {
      const file = this.imports.get(name) ?? '';
      if (MEDIA_FILE.test(file)) items.targets.push({ key: file, start, end, image: true });
      else if (isTag && PAGE_FILE.test(file)) items.snippets.push({ key: 'snippet', start, end });
    }
    items.targets.sort((a, b) => a.start - b.start);
    items.dropWithin(this.hidden.filter(({ name }) => !this.imports.has(name)));
  }

  private readAttribute({ name, value, isExpression, start, end }: Attribute, tagName: string): void {
    if (TARGET_ATTRIBUTE.test(name) && !RAW_TEXT.test(tagName)) {
      const image = !/^(href|to)$/.test(name);
      // A list of `light: file` pairs, or one value.
      const values = isExpression && /^\s*\{/.test(value) ? value.split(/[{,]\s*\w+\s*:|,?\s*\}\s*$/) : [value];
      for (const one of values) {
        const key = isExpression ? PATH_CALL.exec(one)?.[2] : decodeHTMLStrict(one).trim();
        if (key) this.items.targets.push({ key, start, end, image });
        else if (isExpression) this.uses.push({ name: one.trim(), start, end, isTag: false });
      }
    } else if (TEXT_ATTRIBUTE.test(name) || this.mayShow(name, value)) {
      if (isExpression) this.readExpression(value, start);
      else this.items.addProse(value, start);
    }
  }

  /** A mapping may rename a title to any prop, so a new one in the output counts as shown. */
  private mayShow(name: string, value: string): boolean {
    const prop = `${name}=${value}`;
    this.items.otherProps.add(prop);
    return this.options.sourceProps?.has(prop) === false && !UNSEEN_ATTRIBUTE.test(name);
  }

  private hideIfDropped(opener: Tag, closer: Tag): void {
    const [name = ''] = opener.name.split('.');
    if (!name || (this.options.shownTags?.has(name) ?? true)) return;
    // An unknown component fails wherever it stands.
    if (/^[A-Z]/.test(name) || this.standsAsBlock(opener, closer)) {
      this.hidden.push({ name, start: opener.start, end: closer.end });
    }
  }

  private standsAsBlock(opener: Tag, closer: Tag): boolean {
    const { text } = this.cursor;
    const above = text.slice(Math.max(0, opener.start - NEARBY), opener.start).split('\n');
    const below = text.slice(closer.end, closer.end + NEARBY).split('\n');
    const isBare = (line = ''): boolean => ONLY_TAGS.test(line.replace(LINE_PREFIX, ''));
    const [before = '', after = ''] = [above.at(-1), below[0]];
    if (!isBare(before) || !ONLY_TAGS.test(after) || /<\w[^>]*(?<!\/)>\s*$/.test(before)) return false;
    const restOfLine = text.slice(opener.end, opener.end + NEARBY).split('\n')[0];
    // With text on its line, it is a block only when its paragraph holds nothing else.
    return ONLY_TAGS.test(restOfLine ?? '') || (isBare(above.at(-2)) && isBare(below[1]));
  }
}

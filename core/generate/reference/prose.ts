import type { List, Nodes } from 'mdast';
import { oneLine } from '../../base/words';
import type { LanguageId } from '../../code/types';
import { escapeDestination, escapeText, writeFence } from '../../markdown/escape';
import { ifParsable, parseMarkdown, rangeOf, walk } from '../../markdown/parse';
import { inferLanguage } from '../../qa/checks/code/infer-language';
import { asMarkdown, symbolIn } from './doc-markup';
import { blocks, code, table } from './markup';

/** The address of the symbol that a name stands for. */
export type Resolve = (name: string) => string | undefined;

// Punctuation that stands in while parsing, so that `List<T>`, `C:\*` and `&amp;` stay as they were typed.
const STAND_INS: Record<string, string> = { '<': '\u2E1C', '\\': '\u2E1D', '&': '\u2E1E' };
const restore = (text: string): string =>
  Object.entries(STAND_INS).reduce((result, [real, standIn]) => result.replaceAll(standIn, real), text);
/** Comments in Rust and Swift are strict Markdown, where a backslash escapes and an entity is decoded. */
const LITERALS: Partial<Record<LanguageId, RegExp>> = { rust: /</g, swift: /</g };
/** A line of a plain-text list, such as `name -- meaning`. */
const LIST_LINE = /\n(?=[\w*.()]+(?:: | +-{1,2} )|[\w*()%]+ {2,}\S)/;

/** What would open an admonition, an image or a bare link, in which escapes do not count. */
const OPENERS = /^:::|!$|(?<=https?):(?=\/\/)|(?<=www)\./gi;

/** A doc comment, written so that it compiles as Markdown or MDX and reads as it did in the code. */
export class Prose {
  private readonly source: string;
  private readonly nodes: Nodes[];
  private readonly definitions = new Map<string, string>();
  private readonly referenced = new Set<string>();
  private inCell = false;

  constructor(
    doc: string,
    private readonly language: LanguageId,
    private readonly resolve: Resolve = () => undefined,
  ) {
    // The space keeps the closing bracket of `<https://…>` out of the address.
    const markdown = asMarkdown(doc, language).replace(/<(https?:\/\/[^\s<>]+)>/g, '\u2E1C$1 \u2E1F');
    // The first line break keeps a leading `---` from being frontmatter.
    this.source = `\n${markdown.replace(LITERALS[language] ?? /[<\\&]/g, (real) => STAND_INS[real] ?? real)}`;
    this.nodes = doc === '' ? [] : this.parse();
  }

  blocks(): string {
    this.inCell = false;
    return this.flow(this.nodes);
  }

  /** All of it on one line, for a table. */
  cell(): string {
    this.inCell = true;
    return oneLine(this.nodes.map((node) => this.inline(node)).join(' '));
  }

  /** Its first sentence, for a table. */
  summary(): string {
    this.inCell = true;
    const first = this.nodes.find(({ type }) => type === 'paragraph');
    let text = '';
    for (const node of first?.type === 'paragraph' ? first.children : []) {
      const end = node.type === 'text' ? node.value.search(/(?<=(?<!\b(?:e\.g|i\.e|etc|vs))[.!?])\s+(?![a-z])/) : -1;
      if (node.type === 'text' && end >= 0) return oneLine(text + this.text(node.value.slice(0, end)));
      text += this.inline(node);
    }
    return oneLine(text);
  }

  private parse(): Nodes[] {
    const tree = ifParsable(() => parseMarkdown(this.source));
    if (!tree) return [{ type: 'code', lang: 'text', value: this.source.trim() }];
    walk(tree, (node) => {
      if (node.type === 'definition') this.definitions.set(node.identifier, node.url);
      if (node.type === 'linkReference') this.referenced.add(node.identifier);
    });
    return tree.children;
  }

  private flow(nodes: Nodes[]): string {
    return blocks(...nodes.map((node) => this.block(node)));
  }

  private block(node: Nodes): string {
    switch (node.type) {
      case 'code':
        return this.fence(literal(node.value), node.lang ?? '') || this.text(this.written(node)).trim();
      case 'list':
        return this.list(node);
      case 'blockquote':
        return this.flow(node.children).replace(/^/gm, '> ');
      case 'heading':
        // A real heading would break the page's outline.
        return node.children.length > 0 ? `**${this.inline(node).trim()}**` : '';
      case 'thematicBreak':
        return '---';
      case 'table': {
        this.inCell = true;
        const [header = [], ...rows] = node.children.map((row) => row.children.map((cell) => this.inline(cell)));
        this.inCell = false;
        return table(header, rows) || escapeText(literal(this.written(node)));
      }
      default:
        return this.inline(node).trim();
    }
  }

  private fence(value: string, info: string): string {
    const isRust = this.language === 'rust' && /^(|rust|no_run|ignore|should_panic|compile_fail)(,|$)/.test(info);
    // Rustdoc hides the lines of an example that start with `# `.
    if (isRust) return writeFence(value.replace(/^[ \t]*#( .*)?(\n|$)/gm, ''), 'rust');
    const looksLikeCode = /[;{}]$|\w\(.*\)$/m.test(value);
    const language =
      /^[\w+#-]+/.exec(info)?.[0] ??
      (value.startsWith('$ ') ? 'bash' : looksLikeCode ? this.language : inferLanguage(value).language);
    return value.trim() === '' ? '' : writeFence(value, language);
  }

  private list({ ordered, start, children }: List): string {
    const items = children.map((item, at) => {
      const mark = ordered ? `${(start ?? 1) + at}. ` : '- ';
      const box = typeof item.checked === 'boolean' ? `[${item.checked ? 'x' : ' '}] ` : '';
      return mark + box + this.flow(item.children).replace(/\n(?=.)/g, `\n${' '.repeat(mark.length)}`);
    });
    return items.join('\n');
  }

  private inline(node: Nodes, inLink = false): string {
    const inner = (separator = '', isLink = inLink): string =>
      'children' in node ? node.children.map((child) => this.inline(child, isLink)).join(separator) : '';
    switch (node.type) {
      case 'text':
        return this.text(node.value, inLink);
      case 'code':
      case 'inlineCode': {
        const value = literal(node.value);
        const href = inLink ? undefined : this.resolve(value);
        return href ? `[${code(value, this.inCell)}](${href})` : code(value, this.inCell);
      }
      case 'emphasis':
      case 'strong':
      case 'delete': {
        const { start, end } = rangeOf(node);
        const written = this.written(node);
        const marks = node.type === 'emphasis' ? '*' : node.type === 'strong' ? '**' : '~~';
        const touchesWord = /[\p{L}\d/]/u.test(`${this.source[start - 1] ?? ''}${this.source[end] ?? ''}`);
        // `__init__`, `a*b*c`, `*.md or *.txt` and `~5~` are not emphasis.
        if (!touchesWord && !/^(__\w+__|~[^~]+~)$|^[*_]+[\s./,)]/.test(written)) return marks + inner() + marks;
        const own = escapeText(written.slice(0, written.startsWith('~~') || node.type === 'strong' ? 2 : 1));
        return own + inner() + own;
      }
      case 'link':
        return this.link(inner('', true), node.url);
      case 'linkReference':
        return this.link(inner('', true), this.definitions.get(node.identifier) ?? '');
      case 'image':
        return this.link(this.text(node.alt || node.url, true), node.url);
      case 'definition':
        return this.referenced.has(node.identifier) ? '' : this.text(this.written(node));
      case 'break':
        return this.inCell ? ' ' : '\\\n';
      case 'paragraph':
      case 'heading':
      case 'tableCell':
        return unbracketed(inner());
      case 'list':
      case 'listItem':
      case 'blockquote':
        return inner(node.type === 'list' ? '; ' : ' ');
      default:
        return this.text(this.written(node));
    }
  }

  /** An address that is neither the web's nor a symbol's would be broken on the site, so it is shown as text. */
  private link(label: string, destination: string): string {
    const url = restore(destination);
    const symbol = symbolIn(url);
    const href = /^(https?:\/\/|mailto:)/i.test(url) ? escapeDestination(url) : this.resolve(symbol ?? url);
    if (href) return `[${label || escapeText(url)}](${href})`;
    return symbol !== undefined || url === '' ? label : `${label} (${code(url, this.inCell)})`;
  }

  private text(value: string, inLink = false): string {
    const lines = this.inCell ? [value] : value.split(LIST_LINE);
    return lines
      .map((line) =>
        literal(line)
          .replace(/\s+/g, ' ')
          // Typesetting would turn the hyphens of a flag into a dash.
          .split(/((?<![\w-])--[a-z][\w-]*)/)
          .map((part, at) => (at % 2 === 1 ? code(part) : escapeText(part).replace(inLink ? /!$/ : OPENERS, '\\$&')))
          .join(''),
      )
      .join('\\\n');
  }

  private written(node: Nodes): string {
    const { start, end } = rangeOf(node);
    return this.source.slice(start, end);
  }
}

const literal = (text: string): string => restore(text).replaceAll(' \u2E1F', '>');

/** Rustdoc links a name by putting its code in brackets. */
const unbracketed = (text: string): string => text.replace(/\\\[(\[`[^`]+`\]\([^()\s]+\))\\\]/g, '$1');

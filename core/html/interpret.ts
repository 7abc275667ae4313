import { capitalised } from '../base/words';
import { writeFence, writeProps } from '../markdown/escape';
import type { Range } from '../model/change';
import type { Construct } from '../model/constructs';
import type { Severity } from '../model/finding';
import { newAddress } from '../rules/address';
import type { Page } from '../rules/page';
import type { Usage } from '../rules/source';
import { headingDepth } from './document';
import { part, textPart, type Part } from './part';
import { BLOCK_NAMES } from './readable';
import type { HtmlRule, Meaning } from './rule';
import { standardMeaning } from './standard';
import { isElement, wordsOf, type HtmlElement, type HtmlNode } from './tree';

/** Blocks that the writers know. Any other that holds blocks is only a group. */
const STRUCTURES = /^(h[1-6]|ul|ol|li|table|thead|tbody|tfoot|tr|td|th|caption|blockquote|hr)$/;

/** Has the rules read a page, and turns what they say into parts. Addresses become those of the new site. */
export class Interpreter<Context> {
  private readonly snippetNames = new Map<string, string>();

  constructor(
    private readonly page: Page,
    private readonly rules: readonly HtmlRule<Context>[],
    private readonly context: Context,
    private readonly anchors: ReadonlyMap<HtmlElement, string>,
  ) {}

  /** `around` is where to report on a node that a rule made up. */
  read(node: HtmlNode, around: Range): Part {
    const { start, end } = node;
    if (!isElement(node)) return part('#text', { start, end, value: node.value });
    const at = start < 0 ? around : node;
    const { rule, meaning } = this.meaningOf(node);
    const read = this.partFor(meaning, node, at);
    if (meaning.flag) this.flag(rule ?? 'html-block', at, meaning.flag, 'warning');
    if (meaning.note) this.flag(rule ?? 'html-block', at, meaning.note, 'info');
    const id = this.anchors.get(node);
    const isGone = read.name === '#gone';
    const drops = meaning.as === 'nothing' ? [node] : meaning.drops?.filter((range) => range !== undefined);
    Object.assign(read, { start, end, rule, marker: meaning.flag, removes: drops });
    read.risk = meaning.flag ? 'review' : (read.risk ?? meaning.risk);
    return id === undefined || isGone ? read : withAnchor(read, id);
  }

  private flag(id: string, at: Range, message: string, severity: Severity): void {
    this.page.run([{ id, title: '', description: '', apply: (page) => page.flag(at, message, severity) }], undefined);
  }

  private meaningOf(element: HtmlElement): { rule?: string; meaning: Meaning } {
    for (const rule of element.start < 0 ? [] : this.rules) {
      const meaning = rule.read(element, this.page, this.context);
      if (meaning) return { rule: rule.id, meaning };
    }
    return { meaning: standardMeaning(element) };
  }

  private partFor(meaning: Meaning, element: HtmlElement, at: Range): Part {
    const read = (nodes = element.children): Part[] => nodes.map((node) => this.read(node, at));
    const written = (value: string): Part => part('#written', { value, isBlock: true });
    const isBlockName = BLOCK_NAMES.has(element.name);
    switch (meaning.as) {
      case 'nothing':
      case 'title':
        return part('#gone', { value: wordsOf(element), isBlock: isBlockName || element.name === 'style' });
      case 'contents': {
        const children = read(meaning.children);
        const isBlock = isBlockName || children.some((child) => child.isBlock);
        return part(isBlock ? '#group' : 'span', { children, isBlock });
      }
      case 'tag':
        return this.tag(meaning.name, meaning.attributes ?? element.attributes, read(meaning.children), at);
      case 'construct':
        return this.component(meaning.construct, meaning.lead, read(meaning.children), at);
      case 'code': {
        const meta = this.page.target.fenceMeta(meaning.options ?? {});
        const language = meaning.language?.trim().replace(/\s+/g, '-') || 'text';
        return written(writeFence(meaning.code.replace(/^\s*\n/, '').trimEnd(), [language, ...meta].join(' ')));
      }
      case 'anchor':
        return part('#anchor', { value: meaning.id });
      case 'math': {
        const tex = meaning.tex.trim().replace(/\n\s*\n/g, '\n');
        const marks = tex.includes('$') ? '$$' : '$';
        if (meaning.display) return written(`$$\n${tex}\n$$`);
        return part('#mdx', { value: tex && marks + tex.replace(/\s+/g, ' ') + marks });
      }
      case 'include': {
        const path = this.page.places.snippet(meaning.path)?.path;
        if (path === undefined) throw new Error(`${meaning.path} is included, but is not among the snippets`);
        const name = this.snippetName(path);
        return { ...written(`<${name} />`), imports: { name, path, isDefault: true } };
      }
    }
  }

  private snippetName(path: string): string {
    const words = /([^/]*)\.\w+$/.exec(path)?.[1]?.match(/[a-z][a-z\d]*/gi) ?? [];
    const wanted = `${words.map(capitalised).join('')}Snippet`;
    let name = wanted;
    for (let count = 2; (this.snippetNames.get(name) ?? path) !== path; count++) name = `${wanted}${count}`;
    this.snippetNames.set(name, path);
    return name;
  }

  private tag(name: string, given: Part['attributes'], children: Part[], at: Range): Part {
    const holdsBlocks = children.some(({ isBlock }) => isBlock);
    if (holdsBlocks && name !== 'a' && !STRUCTURES.test(name)) return part('#group', { children, isBlock: true });
    const tag = part(name, { attributes: { ...given }, children, isBlock: name === 'p' || STRUCTURES.test(name) });
    const key = name === 'a' ? 'href' : 'src';
    const usage = name === 'a' || name === 'iframe' ? 'link' : 'embed';
    tag.attributes[key] = this.address(given[key]?.trim(), usage, at, tag);
    return tag;
  }

  private component(given: Construct, lead: string | undefined, children: Part[], at: Range): Part {
    const component = part('#component', { children, isBlock: true });
    const construct = { ...given };
    if (construct.type === 'card') {
      construct.href = this.address(construct.href, 'link', at, component);
      construct.image = this.address(construct.image, 'embed', at, component);
    }
    const { name, props } = this.page.target.write(construct);
    if (lead) children.unshift(part('p', { children: [part('b', { children: [textPart(lead)] })], isBlock: true }));
    if (construct.type === 'icon') return part('#mdx', { value: `<${name}${writeProps(props)} />` });
    const tags = { value: `<${name}${writeProps(props)}>`, closer: `</${name}>` };
    return Object.assign(component, tags, construct.type === 'badge' && { name: '#inline', isBlock: false });
  }

  private address(old: string | undefined, usage: Usage, at: Range, user: Part): string | undefined {
    if (!old) return undefined;
    let href = old;
    const apply = (page: Page): void => {
      const found = newAddress(page, at, old, usage);
      if (found.risk === 'review') user.risk = 'review';
      href = found.href;
    };
    this.page.run([{ id: usage === 'link' ? 'link' : 'image', title: '', description: '', apply }], undefined);
    return href;
  }
}

function withAnchor(read: Part, id: string): Part {
  if (headingDepth(read.name) > 0) return { ...read, attributes: { id } };
  const anchor = part('#anchor', { value: id });
  const takesChildren = /^(p|li|td|th|span|#group)$/.test(read.name);
  if (takesChildren) return { ...read, children: [anchor, ...read.children] };
  const { start, end, isBlock } = read;
  return part(isBlock ? '#group' : 'span', { start, end, isBlock, children: [anchor, read] });
}

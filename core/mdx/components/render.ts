import { BLOCK_NAMES } from '../../html/readable';
import type { Meaning } from '../../html/rule';
import { findAll, isElement, makeElement, makeText, wordsOf, type HtmlElement, type HtmlNode } from '../../html/tree';
import { isHtmlName } from '../../markdown/elements';
import { MAX_NESTING } from '../../markdown/limits';
import { isJsxElement } from '../../script/jsx';
import type { Run } from '../../script/run';
import {
  Callable,
  dict,
  isDict,
  isPrimitive,
  objectOf,
  textOf,
  UNKNOWN_SPREAD,
  type Dict,
  type Value,
} from '../../script/values';
import { THEME_TAGS } from './theme-tags';

/** Stands for an element's Markdown content, which stays where it is in the page. */
export const SLOT = '\uE000';

export const PLAYER_CLASS = 'w-full aspect-video rounded-xl';

/** What a reader gets from a component, as HTML. */
export interface Rendering {
  nodes: HtmlNode[];
  /** The elements that are not plain HTML. */
  meanings: Map<HtmlElement, Meaning>;
  /** It may have shown more: styles, which do not carry over, can arrange, hide or stress its parts. */
  isDoubtful: boolean;
  /** It was given a slot for its children. */
  hasSlot?: boolean;
}

const MAX_ELEMENTS = 20_000;
const NOT_STATIC = /^(button|input|select|textarea|form|canvas|dialog|script|style|template|object|embed)$/;
const NOT_STATIC_PROP = /^(ref|hidden|dangerouslySetInnerHTML|on[A-Z].*)$/;
/** Tags that mean nothing but what their styles make of them. */
const BOX = /^(div|span|section|aside|article|header|footer|nav|a|label)$/;
/** The classes with which a site borrows the look of Docusaurus's admonitions. */
const CALLOUT_CLASS = /\b(?:alert--|admonition-)(note|tip|info|warning|caution|danger|success|secondary)\b/;
const ATTRIBUTES = ['href', 'src', 'alt', 'title', 'id', 'width', 'height', 'start', 'colSpan', 'rowSpan', 'open'];

class NotStatic extends Error {}

/** Calls the components in a value until only HTML is left. Gives nothing where any part of it is not known. */
export function render(value: Value, run: Run): Rendering | undefined {
  const renderer = new Renderer(run);
  try {
    return { nodes: renderer.nodesOf(value, 0), meanings: renderer.meanings, isDoubtful: renderer.isDoubtful };
  } catch (error) {
    if (error instanceof NotStatic) return undefined;
    throw error;
  }
}

class Renderer {
  readonly meanings = new Map<HtmlElement, Meaning>();
  isDoubtful = false;
  private count = 0;

  constructor(private readonly run: Run) {}

  nodesOf(value: Value, depth: number): HtmlNode[] {
    if (depth > MAX_NESTING || ++this.count > MAX_ELEMENTS) throw new NotStatic();
    if (typeof value === 'string' || typeof value === 'number') return [makeText(String(value))];
    if (isPrimitive(value)) return [];
    if (Array.isArray(value)) return value.flatMap((item) => this.nodesOf(item, depth + 1));
    if (!isJsxElement(value) || value.props[UNKNOWN_SPREAD]) throw new NotStatic();
    const { type, props } = value;
    if (type === SLOT) return [makeText(SLOT)];
    if (type === null) return this.nodesOf(props.children, depth + 1);
    if (type instanceof Callable) {
      const given = dict({ ...objectOf(type.properties.defaultProps), ...props });
      return this.nodesOf(this.run.call(type, [given]), depth + 1);
    }
    if (typeof type !== 'string') throw new NotStatic();
    return [type.startsWith('theme:') ? this.themed(type, props, depth) : this.html(type, props, depth)];
  }

  private themed(name: string, props: Dict, depth: number): HtmlElement {
    const meaning = THEME_TAGS[name]?.(props);
    if (!meaning) throw new NotStatic();
    const element = makeElement(name, {}, this.nodesOf(props.children, depth + 1));
    this.meanings.set(element, meaning);
    this.isDoubtful ||= meaning.risk === 'review';
    return element;
  }

  private html(name: string, props: Dict, depth: number): HtmlElement {
    if (name === 'svg') {
      this.isDoubtful = true;
      return makeElement('span');
    }
    const kind = name === 'div' && CALLOUT_CLASS.exec(textOf(props.className) ?? '')?.[1];
    if (kind) return this.themed('theme:admonition', dict({ type: kind, children: props.children }), depth);
    // A click on an image zooms it, as it does in the target.
    const isLive = name !== 'img' && Object.keys(props).some((key) => NOT_STATIC_PROP.test(key) && props[key]);
    if (!isHtmlName(name) || NOT_STATIC.test(name) || isLive) throw new NotStatic();
    const children = this.nodesOf(props.children, depth + 1);
    const element = makeElement(name, attributesOf(props), children);
    // Its words must not run into the next, where a caption or a title takes them as one line.
    if (name === 'div' && wordsOf(element) !== '' && !wordsOf(element).includes(SLOT)) children.push(makeText(' '));
    const { attributes } = element;
    if (name === 'iframe' && !/^\d+$/.test(attributes.height ?? ''))
      element.attributes = { className: PLAYER_CLASS, src: attributes.src, title: attributes.title };
    if (BOX.test(name) && (props.className || props.style)) {
      const shown = children.filter((child) => isElement(child) || child.value.trim() !== '');
      const isOneThing =
        name === 'a'
          ? findAll(element, (inner) => BOX.test(inner.name) || BLOCK_NAMES.has(inner.name)).length < 2
          : shown.length === 1 && shown.every(isElement);
      this.isDoubtful ||= !isOneThing || wordsOf(element).includes(SLOT);
    }
    return element;
  }
}

function attributesOf(props: Dict): HtmlElement['attributes'] {
  const attributes: HtmlElement['attributes'] = {};
  for (const name of ATTRIBUTES) {
    const given = props[name] ?? (name === 'width' ? objectOf(props.style).width : undefined);
    // What `require` gives for an image.
    const value = isDict(given) && 'default' in given ? given.default : given;
    if (!isPrimitive(value)) throw new NotStatic();
    if (value !== undefined && value !== null && value !== false) attributes[name.toLowerCase()] = String(value);
  }
  if (attributes.width) attributes.width = attributes.width.replace(/px$/, '');
  return attributes;
}

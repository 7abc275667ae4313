import { htmlTagNames } from 'html-tag-names';
import { htmlVoidElements } from 'html-void-elements';
import { svgTagNames } from 'svg-tag-names';
import type { Range } from '../model/change';
import type { Attribute, Tag } from './tags';

/** The range runs from the opening tag to the end of the content, or of the closing tag. */
export interface Element extends Range {
  name: string;
  open: Tag;
  close?: Tag;
  /** `void` is `<br>`; `implied` is an `<li>` or the like, which HTML ends without a closing tag. */
  ending: 'self-closing' | 'closed' | 'void' | 'implied' | 'unclosed';
  parent?: Element;
  children: Element[];
}

const HTML_NAMES = new Set([...htmlTagNames, ...svgTagNames]);
const VOID_NAMES = new Set(htmlVoidElements);
const ENDED_BY: Record<string, string[]> = {
  li: ['li'],
  dt: ['dt', 'dd'],
  dd: ['dt', 'dd'],
  td: ['td', 'th', 'tr'],
  th: ['td', 'th', 'tr'],
  tr: ['tr', 'tbody', 'tfoot'],
  thead: ['tbody'],
  tbody: ['tbody', 'tfoot'],
  p: [],
  option: ['option'],
};

export const isHtmlName = (name: string): boolean => HTML_NAMES.has(name);
export const isVoidName = (name: string): boolean => VOID_NAMES.has(name);
export const isComponentName = (name: string): boolean => /^[A-Z_$]|\./.test(name);

export function attributeOf(element: Element, ...names: string[]): Attribute | undefined {
  for (const name of names) {
    const attribute = element.open.attributes.find((candidate) => candidate.name === name);
    if (attribute) return attribute;
  }
  return undefined;
}

/** What lies between an element's tags. */
export function contentOf(element: Element): Range {
  return { start: element.open.end, end: element.close?.start ?? element.end };
}

/** Pairs tags as a forgiving reader would. Elements come in document order. */
export function pairTags(text: string, tags: Tag[]): { elements: Element[]; unmatchedCloses: Tag[] } {
  const elements: Element[] = [];
  const unmatchedCloses: Tag[] = [];
  const stack: Element[] = [];
  const openCounts = new Map<string, number>();
  const pop = (): Element | undefined => {
    const element = stack.pop();
    if (element) openCounts.set(element.name, (openCounts.get(element.name) ?? 1) - 1);
    return element;
  };
  const endWithoutTag = (element: Element | undefined, offset: number): void => {
    if (!element || !Object.hasOwn(ENDED_BY, element.name)) return;
    element.ending = 'implied';
    element.end = Math.max(element.open.end, endOfWordsBefore(text, offset));
  };

  for (const [index, tag] of tags.entries()) {
    if (tag.role !== 'close') {
      const endsTop = (name = ''): boolean => Object.hasOwn(ENDED_BY, name) && !!ENDED_BY[name]?.includes(tag.name);
      while (endsTop(stack.at(-1)?.name)) endWithoutTag(pop(), tag.start);
      const next = tags[index + 1];
      const isVoid = isVoidName(tag.name) && !(next?.role === 'close' && next.name === tag.name && tag.name !== 'br');
      const ending = tag.role === 'self-closing' ? 'self-closing' : isVoid ? 'void' : 'unclosed';
      const element: Element = { start: tag.start, end: tag.end, name: tag.name, open: tag, ending, children: [] };
      elements.push(element);
      if (ending === 'unclosed') {
        stack.push(element);
        openCounts.set(tag.name, (openCounts.get(tag.name) ?? 0) + 1);
      }
    } else if (!openCounts.get(tag.name)) {
      unmatchedCloses.push(tag);
    } else {
      let element = pop();
      for (; element && element.name !== tag.name; element = pop()) endWithoutTag(element, tag.start);
      if (element) Object.assign(element, { close: tag, end: tag.end, ending: 'closed' });
    }
  }
  nest(elements);
  return { elements, unmatchedCloses };
}

/** Goes back over spaces, and over the marks of a quote that start a line. */
export function endOfWordsBefore(text: string, offset: number): number {
  let end = offset;
  for (let at = offset, isMark = false; at > 0 && /[\s>]/.test(text.charAt(at - 1)); at--) {
    isMark = text[at - 1] === '>' || (isMark && text[at - 1] !== '\n');
    if (!isMark) end = at - 1;
  }
  return end;
}

function nest(elements: Element[]): void {
  const ancestors: Element[] = [];
  for (const element of elements) {
    while ((ancestors.at(-1)?.end ?? Infinity) <= element.start) ancestors.pop();
    element.parent = ancestors.at(-1);
    element.parent?.children.push(element);
    ancestors.push(element);
  }
}

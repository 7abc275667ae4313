import type { Document } from '../markdown/document';
import type { Element } from '../markdown/elements';
import { writeProps } from '../markdown/escape';
import type { Attribute } from '../markdown/tags';
import type { Edit, Range } from '../model/change';
import type { Construct } from '../model/constructs';
import { edit, wrapEdits } from './layout';
import type { PageEditor } from './page';

export interface Tags {
  open: string;
  close: string;
}

export function tagsFor({ target }: PageEditor, construct: Construct): Tags {
  const { name, props } = target.write(construct);
  return { open: `<${name}${writeProps(props)}>`, close: `</${name}>` };
}

export const selfClosed = ({ open }: Tags): string => `${open.slice(0, -1)} />`;

export const hasContent = ({ ending }: Element): boolean => ending === 'closed' || ending === 'implied';

export function closerOf(element: Element): Range {
  return element.close ?? { start: element.end, end: element.end };
}

/** Puts other tags in place of an element's own, and leaves its content where it is. */
export function replaceTags(document: Document, element: Element, tags: Tags, { block = false } = {}): Edit[] {
  if (!hasContent(element)) return [edit(element.open, tags.open + tags.close)];
  const wrap = { open: element.open, close: closerOf(element), opener: tags.open, closer: tags.close, block };
  return wrapEdits(document, wrap);
}

/** Renames an element and makes its tags pair. Its attributes stay free for other changes. */
export function renameTags(document: Document, element: Element, name: string, addedProps = ''): Edit[] {
  const { open } = element;
  const head = edit({ start: open.start, end: open.start + 1 + element.name.length }, `<${name}${addedProps}`);
  if (hasContent(element)) {
    return wrapEdits(document, { open, close: closerOf(element), opener: [head], closer: `</${name}>` });
  }
  if (element.ending === 'self-closing') return [head];
  const space = /\s/.test(document.text.charAt(open.end - 2)) ? '' : ' ';
  return [head, edit({ start: open.end - 1, end: open.end }, `${space}/>`)];
}

/** Removes an attribute and the space before it. */
export function attributeRemoval({ text }: Document, attribute: Attribute): Edit {
  let start = attribute.start;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return { start, end: attribute.end, text: '' };
}

/** A tag as written, on one line, to quote in a marker or a finding. */
export function quoteTag({ text }: Document, tag: Range): string {
  return text.slice(tag.start, tag.end).replace(/\s+/g, ' ');
}

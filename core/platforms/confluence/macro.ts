import { childrenNamed, textOf, wordsOf, type HtmlElement, type HtmlNode } from '../../html/tree';

/** The name of a storage-format macro. Any other element has none. */
export function macroName({ name, attributes }: HtmlElement): string | undefined {
  return name === 'ac:structured-macro' || name === 'ac:macro'
    ? (attributes['ac:name'] ?? '').toLowerCase()
    : undefined;
}

/** The parameter with no name is the macro's main one. */
export function parameter(macro: HtmlElement, name = ''): HtmlElement | undefined {
  const all = [...childrenNamed(macro, 'ac:parameter'), ...childrenNamed(macro, 'ac:default-parameter')];
  return all.find(({ attributes }) => (attributes['ac:name'] ?? '') === name);
}

export const setting = (macro: HtmlElement, name = ''): string => wordsOf(parameter(macro, name));
export const richBody = (macro: HtmlElement): HtmlNode[] =>
  childrenNamed(macro, 'ac:rich-text-body')[0]?.children ?? [];
export const plainBody = (macro: HtmlElement): string => textOf(childrenNamed(macro, 'ac:plain-text-body')[0]);

const BLOCK_ELEMENT = /^ac:(confluence|layout.*|task(-list)?|rich-text-body|adf-(extension|node|content))$/;
const HOLDS_BLOCKS = /^(#root|ac:(confluence|layout-cell|rich-text-body))$/;

/** Whether a storage-format element may start a line without changing the text around it. */
export function isStorageBlock(element: HtmlElement): boolean {
  if (macroName(element) === undefined) return BLOCK_ELEMENT.test(element.name);
  return HOLDS_BLOCKS.test(element.parent?.name ?? '') && !/^(status|anchor|jira)$/.test(macroName(element) ?? '');
}

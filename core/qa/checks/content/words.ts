import type { Document } from '../../../markdown/document';
import { walk } from '../../../markdown/parse';

// Chinese and Japanese have no spaces, and about two characters to a word.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|\p{sc=Thai}{1,5}|[\p{L}\p{N}][^\s\u3000-\u9FFF]*/gu;
const SHOWN_PROPS = new Set(['title', 'description', 'caption', 'label']);

/** The words of a page's prose, without its code blocks. Counting may stop once there are `enough`. */
export function wordCount(document: Document, enough = Infinity): number {
  let count = 0;
  const add = (text: string): void => {
    for (WORD.lastIndex = 0; count < enough && WORD.test(text);) count++;
  };
  walk(document.tree, (node) => {
    if (node.type === 'text' || node.type === 'inlineCode') add(node.value);
    return count < enough;
  });
  for (const { attributes } of document.tags) {
    for (const { name, text = '' } of attributes) if (SHOWN_PROPS.has(name)) add(text);
  }
  return count;
}

import { walk } from '../../../markdown/parse';
import { perPage } from '../per-page';

// Chinese and Japanese have no spaces, and about two characters to a word.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|\p{sc=Thai}{1,5}|[\p{L}\p{N}][^\s\u3000-\u9FFF]*/gu;
const SHOWN_PROPS = new Set(['title', 'description', 'caption', 'label']);

const countIn = (text: string): number => text.match(WORD)?.length ?? 0;

/** The words of a page's prose, without its code blocks. */
export const wordCount = perPage(({ document }): number => {
  let count = 0;
  walk(document.tree, (node) => {
    if (node.type === 'text' || node.type === 'inlineCode') count += countIn(node.value);
  });
  for (const { attributes } of document.tags) {
    for (const { name, text = '' } of attributes) if (SHOWN_PROPS.has(name)) count += countIn(text);
  }
  return count;
});

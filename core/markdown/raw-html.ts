import { parseMarkdown, rangeOf, walk } from './parse';

// People write Markdown in a <div> or a <details> and expect it to work. In these blocks they do not.
const LITERAL_BLOCK = /^\s*<(?:table|thead|tbody|tr|t[dh]|p|[uod]l|li|h[1-6]|figure|figcaption|pre)[\s>]/i;
const MAY_HAVE_ONE = /<(?:t[abdhr]|p|[uod]l|li|h[1-6]|fig)/i;
const SKIPPED =
  /<!--[^]*?-->|<\/?[A-Za-z](?:(?:"[^"<]*"|[^<>"])*|[^<>]*)>|https?:\/\/[^\s<`]+|\{%[^{}\n]*%\}|\$\$[^$<]+\$\$/;
const MARKUP = /[*`~\\]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=\n[ \t>]{0,40})(?:[-+](?=[ -])|#(?=#* ))/u;
const SKIPPED_OR_MARKUP = new RegExp(`${SKIPPED.source}|${MARKUP.source}`, 'gu');

/** The characters in blocks of raw HTML that are only text there, and that MDX would read as Markdown. */
export function findLiterals(text: string, math: boolean): number[] {
  const offsets: number[] = [];
  if (!MAY_HAVE_ONE.test(text)) return offsets;
  walk(parseMarkdown(text, { math }), (node) => {
    if (node.type === 'html' && LITERAL_BLOCK.test(node.value)) {
      const { start, end } = rangeOf(node);
      for (const match of text.slice(start, end).matchAll(SKIPPED_OR_MARKUP)) {
        if (match[0].length === 1) offsets.push(start + match.index);
      }
    }
    return !/^(paragraph|heading|table)$/.test(node.type);
  });
  return offsets;
}

import { lineEnding } from '../model/lines';
import { isElement, parseHtml, type HtmlElement, type HtmlNode } from './tree';

/** What HTML shows as a block, so that the space around it means nothing. */
export const BLOCK_NAMES: ReadonlySet<string> = new Set(
  `address article aside blockquote body caption center colgroup dd details div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 head header hr html li main nav ol p pre section summary table tbody td tfoot th thead tr
  ul`.split(/\s+/),
);
const TIGHT = /^(ul|ol|dl|table)$/;
const TEMPLATE_SPACE = /^[ \t\r]*\n[ \t\r\n]{8,}$/;
const VERBATIM = /^(pre|script|style|textarea)$/;

/**
 * Starts each block on a line of its own, so that an export of one line can be read and reviewed. Only white space
 * between blocks changes. `isBlock` names more blocks, for a platform with tags of its own.
 */
export function readableHtml(text: string, isBlock?: (element: HtmlElement) => boolean): string {
  const eol = lineEnding(text);
  const breaks = (node: HtmlNode | undefined): boolean =>
    !!node && isElement(node) && (BLOCK_NAMES.has(node.name) || !!isBlock?.(node));
  const parts: string[] = [];
  let copied = 0;
  const breakAt = (offset: number, space: string): void => {
    let [start, end] = [offset, offset];
    while (start > copied && /[ \t\r\n]/.test(text.charAt(start - 1))) start--;
    while (/[ \t\r\n]/.test(text.charAt(end))) end++;
    if (start <= copied && (copied > 0 || start === 0)) return;
    if (start === 1 && text.startsWith('\uFEFF')) return;
    parts.push(text.slice(copied, start), space);
    copied = end;
  };
  const visit = (element: HtmlElement, level: number): void => {
    if (VERBATIM.test(element.name)) return;
    const inner = level > 0 || TIGHT.test(element.name) ? level + 1 : 0;
    const blocks = element.children.filter(breaks);
    // A cell or an item that is one paragraph reads best on one line.
    const isOneLine = inner > 0 && blocks.length === 1 && blocks[0]?.name === 'p';
    for (const [at, child] of element.children.entries()) {
      if (!isElement(child)) {
        // An export's templates leave their own deep indentation.
        const isBetweenInlines = !breaks(element.children[at - 1]) && !breaks(element.children[at + 1]);
        if (isBetweenInlines && TEMPLATE_SPACE.test(text.slice(child.start, child.end)))
          breakAt(child.start, eol + '  '.repeat(level));
        continue;
      }
      const isFirst = child === blocks[0];
      if (breaks(child) && !isOneLine) breakAt(child.start, (inner || isFirst ? eol : eol + eol) + '  '.repeat(inner));
      visit(child, inner);
    }
    const last = blocks.at(-1);
    if (last && !isOneLine && last.end < element.end && element.parent) breakAt(last.end, eol + '  '.repeat(level));
  };
  visit(parseHtml(text), 0);
  return parts.join('') + text.slice(copied);
}

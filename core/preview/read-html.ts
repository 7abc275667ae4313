import { Parser } from 'htmlparser2';
import { afterProlog } from '../html/tree';
import { MAX_NESTING } from '../markdown/limits';
import type { Raw } from '../rules/preview-syntax';
import { rawTag } from './raw';

/** HTML, and XHTML such as Confluence's storage format. No entity is ever declared or fetched. */
export function readHtml(text: string): Raw[] {
  const root: Raw[] = [];
  const open: Raw[][] = [root];
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const tag = rawTag(name, parser.startIndex, attributes);
        const siblings = open.at(-1) ?? root;
        siblings.push(tag);
        open.push(open.length < MAX_NESTING ? tag.children : siblings);
      },
      onclosetag: () => void open.pop(),
      ontext: (words) => void open.at(-1)?.push(words),
    },
    { recognizeCDATA: true, recognizeSelfClosing: true },
  );
  const start = afterProlog(text);
  parser.end(' '.repeat(start) + text.slice(start));
  return root;
}

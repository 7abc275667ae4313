import type { Document } from '../../../markdown/document';
import { ParseError, parseMdx } from '../../../markdown/parse';
import { blank } from '../../../markdown/verbatim';
import { byPosition } from '../../../model/apply';
import type { OutputFault } from '../../../rules/target';
import { perPage } from '../per-page';

/** MDX 1 still has indented code, and takes most braces and brackets in prose for text. */
export const isStrictMdx = ({ dialect }: Document): boolean => dialect.syntax === 'mdx' && !dialect.indentedCode;

/**
 * Why the page's body does not compile on its own platform, if it does not. The checks that name a cause report only
 * then, so that none of them can fault a page that builds.
 */
export const bodyFault = perPage(({ platform, document, fault, tree }): OutputFault | undefined => {
  if (platform.compile) return tree && document.frontmatter?.error ? undefined : fault;
  if (!isStrictMdx(document)) return undefined;
  try {
    parseMdx(withoutExtensions(document), { math: document.dialect.math });
    return undefined;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { offset: error.offset, message: error.message };
  }
});

/** Blanks what other platforms add to MDX: HTML comments, heading ids, `:::` lines and live fences. */
function withoutExtensions({ text, htmlComments, headingIds, markers, liveFences }: Document): string {
  const fenceLines = liveFences.flatMap(({ open, close }) => (close ? [open, close] : [open]));
  let result = '';
  for (const { start, end } of [...htmlComments, ...headingIds, ...markers, ...fenceLines].sort(byPosition)) {
    if (start >= result.length) result += text.slice(result.length, start) + blank(text.slice(start, end));
  }
  return result + text.slice(result.length);
}

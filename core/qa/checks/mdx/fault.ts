import { perObject } from '../../../base/lazy';
import type { Document } from '../../../markdown/document';
import { ParseError, parseMdx } from '../../../markdown/parse';
import { blankRanges } from '../../../markdown/verbatim';
import { byPosition } from '../../../model/apply';
import type { OutputFault } from '../../../rules/target';
import type { CheckedPage } from '../../types';

/** MDX 1 still has indented code, and takes most braces and brackets in prose for text. */
export const isStrictMdx = ({ dialect }: Document): boolean => dialect.syntax === 'mdx' && !dialect.indentedCode;

/**
 * Why the page's body does not compile on its own platform, if it does not. The checks that name a cause report only
 * then, so that none of them can fault a page that builds.
 */
export const bodyFault = perObject(({ platform, document, fault, tree }: CheckedPage): OutputFault | undefined => {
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
  return blankRanges(text, [...htmlComments, ...headingIds, ...markers, ...fenceLines].sort(byPosition));
}

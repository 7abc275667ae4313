import GithubSlugger from 'github-slugger';
import { writtenId, type Document } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { rawTextOf } from '../../markdown/plain-text';
import { anchorEndingHeading } from '../../rules/markdown/heading-ids';
import type { MarkdownOptions } from './site-types';

// Docusaurus 3 reads the `:b` of `a:b` as a directive, which adds nothing to an id.
const TEXT_DIRECTIVE = /(?<!:):[A-Za-z](?:[\w-]*[A-Za-z\d])?(?![\w:-])/g;

/** The id that Docusaurus gives each heading. An H1 takes its turn at a name, but is shown with no id. */
export function docusaurusHeadingIds(
  document: Document,
  { majorVersion, keepsAnchorCase }: MarkdownOptions,
): (string | undefined)[] {
  const mapProse = (text: string): string => (majorVersion < 3 ? text : text.replace(TEXT_DIRECTIVE, ''));
  const slugger = new GithubSlugger();
  return document.headings.map((heading) => {
    const range = rangeOf(heading);
    const written = writtenId(document, range) ?? anchorEndingHeading(document, heading);
    const id = written ?? slugger.slug(rawTextOf(document, range, { asParsed: true, mapProse }), keepsAnchorCase);
    return (heading.depth > 1 && id) || undefined;
  });
}

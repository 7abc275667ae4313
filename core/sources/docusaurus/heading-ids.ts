import GithubSlugger from 'github-slugger';
import { tokensWithin, type Document } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { rawTextOf } from '../../markdown/plain-text';
import { anchorEndingHeading } from '../common/rules/heading-ids';

/** The id that Docusaurus gives each heading. An H1 takes its turn at a name, but is shown with no id. */
export function docusaurusHeadingIds(document: Document): (string | undefined)[] {
  const slugger = new GithubSlugger();
  return document.headings.map((heading) => {
    const range = rangeOf(heading);
    const written = tokensWithin(document.headingIds, range)[0]?.id ?? anchorEndingHeading(document, heading);
    const id = written ?? slugger.slug(rawTextOf(document, range, { asParsed: true }));
    return (heading.depth > 1 && id) || undefined;
  });
}

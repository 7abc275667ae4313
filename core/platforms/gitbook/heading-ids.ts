import { counter } from '../../base/lists';
import { writtenId, type Document } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { plainTextOf } from '../../markdown/plain-text';
import { withEmoji } from '../../rules/markdown/emoji';
import { leadingH1 } from '../../rules/markdown/title';
import { headingSlug } from './slug';

/** The id that GitBook gives each heading. The page's title has none. */
export function gitbookHeadingIds(document: Document): (string | undefined)[] {
  const title = leadingH1(document);
  const count = counter();
  return document.headings.map((heading) => {
    if (heading === title) return undefined;
    const range = rangeOf(heading);
    const written = writtenId(document, range);
    const slug = written ?? headingSlug(withEmoji(plainTextOf(document, range)).replace(/^:[\w-]+:/, ''));
    const earlier = count(slug) - 1;
    return written ?? (slug && earlier > 0 ? `${slug}-${earlier}` : slug || undefined);
  });
}

import slugify from '@sindresorhus/slugify';
import { counter } from '../../base/lists';
import { headingSlug, slugOfEncoded } from './headings';

const FIELD_NAMES = ['name', 'query', 'path', 'body', 'header'];

const MAX_KNOWN_SLUGS = 20_000;
const knownSlugs = new Map<string, string>();

/** The library builds a thousand patterns on each call, and titles repeat. */
function slugOf(text: string, decamelize: boolean): string {
  if (/^[a-z_ -]+$/.test(text) || (!decamelize && /^[\w -]+$/.test(text)))
    return slugOfEncoded(text.toLowerCase().replaceAll('_', '-'));
  const key = `${decamelize} ${text}`;
  const slug = knownSlugs.get(key) ?? slugify(text, { decamelize });
  if (knownSlugs.size === MAX_KNOWN_SLUGS) knownSlugs.clear();
  knownSlugs.set(key, slug);
  return slug;
}

/** Makes the ids of one page, as Mintlify does. It must be asked in page order, since repeats are numbered. */
export class PageAnchors {
  private readonly count = counter();

  heading(slug: string): string {
    return this.numbered('heading', slug);
  }

  /** For a component with no `id` of its own. `prop` gives the text of the first of these props that it has. */
  component(name: string, prop: (...names: string[]) => string | undefined): string | undefined {
    const field = /^(Param|Response)Field$/.test(name) ? prop(...FIELD_NAMES) : undefined;
    if (field) return this.numbered('field', `param-${slugOf(field, true)}`, 1);
    const title = prop('title', 'label');
    if (!title) return undefined;
    if (name === 'Tab') return this.numbered('tab', headingSlug(title));
    if (name === 'Step' || name === 'Update') return this.heading(headingSlug(title));
    if (name === 'Accordion' || name === 'View') return this.numbered(name, slugOf(title, false), 1);
    return undefined;
  }

  private numbered(family: string, slug: string, firstSuffix = 2): string {
    const count = this.count(`${family} ${slug}`) - 1;
    return count === 0 ? slug : `${slug}-${count + firstSuffix - 1}`;
  }
}

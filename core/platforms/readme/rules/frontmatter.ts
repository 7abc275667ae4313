import { edit } from '../../../rules/layout';
import { fieldOf, textIn } from '../../../rules/site/files';
import { ORDER_KEYS } from '../../../rules/site/navigation';
import type { ReadMeRule } from '../context';

/** Keys that only steer ReadMe, or whose meaning the navigation now holds. */
const DROPPED = new Set([
  ...['createdAt', 'updatedAt', 'category', 'categorySlug', 'parent', 'parentDoc', 'parentDocSlug', 'privacy'],
  ...['fullscreen', 'recipe', 'name', ...ORDER_KEYS],
]);
const DROPPED_WHEN_EMPTY = new Set([
  'excerpt',
  'hidden',
  'deprecated',
  'metadata',
  'next',
  'link',
  'link_url',
  'content',
  'icon',
]);
export const HANDLED_KEYS: ReadonlySet<string> = new Set([
  ...DROPPED,
  ...DROPPED_WHEN_EMPTY,
  'title',
  'description',
  'slug',
  'api',
  'type',
]);

function isEmpty(value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.values(value).every(isEmpty);
  return !value || value === 'index';
}

export const frontmatter: ReadMeRule = {
  id: 'frontmatter',
  title: 'Frontmatter',
  description:
    'Makes the excerpt the description, keeps a page hidden or a link, and removes the keys that only steer ReadMe.',
  apply(page) {
    const { meta, target } = page;
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    for (const { name, key, lines } of entries) {
      const isUsualType = name === 'type' && /^(basic|link|endpoint)$/.test(String(data.type));
      if (DROPPED.has(name) || (DROPPED_WHEN_EMPTY.has(name) && isEmpty(data[name])) || isUsualType) {
        page.propose({ summary: `Remove ${name}`, edits: [edit(lines, '')], removes: [lines] });
      } else if (name === 'excerpt' && !('description' in data)) {
        page.propose({ summary: 'excerpt → description', edits: [edit(key, 'description')], construct: lines });
      } else if (name === 'excerpt') {
        page.propose({
          summary: 'Remove the excerpt, as the page has a description',
          edits: [edit(lines, '')],
          removes: [lines],
          risk: 'review',
        });
      }
    }
    if (!meta) return;
    const add = (summary: string, key: string, value: string | boolean | undefined): void => {
      if (value) page.propose({ summary, edits: page.addEntry(key, value) });
    };
    if (!('excerpt' in data)) add('Make the excerpt the description', 'description', meta.description);
    add('Keep the page hidden', target.frontmatterKeys.hidden, meta.hidden);
    const link = textIn(data.type === 'link' ? data.link_url : fieldOf(data.link, 'url'));
    if (target.frontmatterKeys.known.has('url')) add(`Keep the page a link to ${link}`, 'url', link);
    if (target.frontmatterKeys.known.has('noindex'))
      add('Keep the page out of search engines', 'noindex', fieldOf(data.metadata, 'robots') === 'noindex');
  },
};

import { yamlString } from '../../../markdown/frontmatter';
import { edit } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { fieldOf, textIn } from '../../../rules/site/files';
import type { ReadMeRule } from '../context';

const META_TAGS = { title: 'og:title', description: 'og:description', image: 'og:image' };
const SCHEMES = new Map([
  ['endpoint', 'ref'],
  ['reference', 'ref'],
  ['custom_page', 'page'],
  ['changelog', 'changelog'],
]);

const oneOrMany = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
const yamlList = (key: string, items: string[]): string => `${key}:\n${items.map((item) => `  - ${item}\n`).join('')}`;

export const searchMetadata: ReadMeRule = {
  id: 'metadata',
  title: 'Search metadata',
  description: 'Moves the title, description, image and keywords for search engines to the keys that the target reads.',
  apply(page) {
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    const entry = entries.find(({ name }) => name === 'metadata');
    const keys = ['keywords', ...Object.values(META_TAGS)];
    const isFree = keys.every((key) => page.target.frontmatterKeys.known.has(key) && !(key in data));
    const isKnown = (key: string): boolean => key in META_TAGS || key === 'keywords' || key === 'robots';
    const isAllKnown = Object.keys(Object(data.metadata) as object).every(isKnown);
    if (!entry || !isFree || page.isTaken(entry.key.start) || !isAllKnown) return;
    const tags = Object.entries(META_TAGS).map(([from, to]) => {
      const [first] = oneOrMany(fieldOf(data.metadata, from));
      const value = textIn(first) ?? textIn(fieldOf(first, 'url'));
      return value ? `"${to}": ${yamlString(value)}\n` : '';
    });
    const keywords = oneOrMany(fieldOf(data.metadata, 'keywords')).flatMap((each) => textIn(each)?.trim() || []);
    const written = tags.join('') + (keywords.length > 0 ? yamlList('keywords', keywords.map(yamlString)) : '');
    page.propose({ summary: 'Move the metadata to the keys that are read', edits: [edit(entry.lines, written)] });
  },
};

/** An entry of `related`, unless the page that it names is not here. */
function relatedEntry({ places }: Page, next: unknown): string | undefined {
  const [type = '', slug, title, url] = ['type', 'slug', 'title', 'url'].map((key) => textIn(fieldOf(next, key)));
  const found = places.address(url ?? `${SCHEMES.get(type) ?? 'doc'}:${slug}`, 'link');
  const href = found.kind === 'moved' ? found.href : found.kind === 'unchanged' ? url : undefined;
  return href && (title ? `${yamlString(title)}: ${yamlString(href)}` : yamlString(href));
}

export const nextPages: ReadMeRule = {
  id: 'next-pages',
  title: 'What’s next',
  description: 'Makes the pages under “What’s next” the related pages.',
  apply(page) {
    const { label, frontmatterKeys } = page.target;
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    const entry = entries.find(({ name }) => name === 'next');
    if (!entry || page.isTaken(entry.key.start)) return;
    const related = oneOrMany(fieldOf(data.next, 'pages') ?? []).map((next) => relatedEntry(page, next));
    const canMove = frontmatterKeys.known.has('related') && !('related' in data) && related.length > 0;
    if (!canMove || !related.every((each) => each !== undefined)) {
      return page.flag(entry.key, `${label} does not show ReadMe's “What's next”. Put it in the text.`, 'info');
    }
    const words = textIn(fieldOf(data.next, 'description'));
    const written = yamlList('related', related) + (words ? `next:\n  description: ${yamlString(words)}\n` : '');
    page.propose({ summary: 'next → related', edits: [edit(entry.lines, written)] });
    const rest = words ? ' It does not show the words above them: put those in the text.' : '';
    page.flag(entry.key, `${label} shows these pages once its “Related topics” add-on is on.${rest}`, 'info');
  },
};

import { attributeOf, contentOf, type Element } from '../../../markdown/elements';
import { migrateMarker } from '../../../markdown/escape';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Edit } from '../../../model/change';
import { blockRemoval, edit } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { quoteTag } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';

export const head: DocusaurusRule = {
  id: 'head',
  title: 'Head tags',
  description: 'Moves the title and the meta tags of a <head> block into the frontmatter.',
  apply(page, { scope }) {
    const { document } = page;
    for (const element of page.elements()) {
      if (element.ending !== 'closed' || (element.name !== 'head' && scope.themeName(element.name) !== 'Head'))
        continue;
      const moved = element.children.map((child) => (page.meta ? entriesFor(page, child) : undefined));
      const left = element.children.filter((_child, index) => moved[index] === undefined);
      const quoted = left.map((child) => quoteTag(document, child)).join(' ');
      const marker = migrateMarker(`no frontmatter key holds this part of <head>: ${quoted}`);
      scope.replace([element.name], {
        summary: 'Move <head> into the frontmatter',
        edits: [
          ...moved.flatMap((edits) => edits ?? []),
          quoted ? edit(element, marker) : blockRemoval(document, element),
        ],
        construct: element,
        removes: [element],
        risk: quoted ? 'review' : 'safe',
      });
      if (quoted) page.flag(element.open, `No frontmatter key holds ${quoted}. Set it in the site's settings.`);
    }
  },
};

function entriesFor(page: Page, tag: Element): Edit[] | undefined {
  const textOf = (...names: string[]): string | undefined => attributeOf(tag, ...names)?.text;
  if (tag.name === 'title') return page.addEntry('og:title', plainTextOf(page.document, contentOf(tag)));
  if (tag.name === 'link' && textOf('rel') === 'canonical') {
    const href = textOf('href');
    return href === undefined ? undefined : page.addEntry('canonical', href);
  }
  if (tag.name !== 'meta') return undefined;
  if (attributeOf(tag, 'charset', 'charSet')) return [];
  const [name, content] = [textOf('name', 'property'), textOf('content')?.replace(/\s+/g, ' ')];
  if (name === undefined || content === undefined) return undefined;
  if (name === 'robots' && content.includes('noindex')) return page.addEntry('noindex', true);
  // Mintlify takes keywords as a list, and titles the page by `title`.
  if (name === 'keywords') return undefined;
  const entry = name === 'title' ? [] : page.addEntry(name, content);
  return entry.length > 0 || !['title', 'description'].includes(name) ? entry : page.addEntry(`og:${name}`, content);
}

import { attributeOf } from '../../../markdown/elements';
import { escapeText } from '../../../markdown/escape';
import { freeNames } from '../../../markdown/javascript';
import type { NavItem } from '../../../model/site';
import { blockEdits, blockRemoval } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { hasContent, replaceTags, selfClosed, tagsFor } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';

interface Card {
  title: string;
  href: string;
  description?: string;
}

export const cardLists: DocusaurusRule = {
  id: 'doc-card-list',
  title: 'DocCardList',
  description: "Writes <DocCardList> as one card for each item of the page's category.",
  apply(page, { scope, categoryItems }) {
    for (const element of page.elements()) {
      if (scope.themeName(element.name) !== 'DocCardList') continue;
      const group = tagsFor(page, { type: 'cards' });
      // The theme's own list takes no content, so this is the site's, and it shows that content.
      if (hasContent(element) && page.text.slice(element.open.end, element.close?.start).trim() !== '') {
        const edits = replaceTags(page.document, element, group);
        page.claim(element);
        scope.replace([element.name], { summary: 'Keep the cards of the list', edits, risk: 'review' });
        continue;
      }
      const items = attributeOf(element, 'items')?.expression;
      const uses = items ? freeNames(items) : [];
      const cards = categoryItems.flatMap((item) => cardFor(page, item) ?? []);
      const isOwnList = !!items && !uses.includes('useCurrentSidebarCategory');
      // With no category to go by, it is an unknown component like any other.
      if (cards.length === 0 && (isOwnList || !page.meta || page.mending)) continue;

      const lines = cards.map(({ description, ...card }) => {
        const tags = tagsFor(page, { type: 'card', ...card });
        const words = description?.replace(/\s+/g, ' ').trim();
        return words ? `  ${tags.open}\n    ${escapeText(words)}\n  ${tags.close}` : `  ${selfClosed(tags)}`;
      });
      const written = [group.open, ...lines, group.close].join('\n');
      const edits =
        cards.length > 0 ? blockEdits(page.document, element, written) : [blockRemoval(page.document, element)];
      const summary =
        cards.length > 0 ? `Write ${cards.length} cards for the category` : 'Remove the empty list of cards';
      scope.replace([element.name, ...uses], { summary, edits, risk: isOwnList ? 'review' : 'safe' });
      if (isOwnList) page.flag(element, 'This list names its own items. The cards are those of the category instead.');
    }
  },
};

function cardFor(page: Page, item: NavItem): Card | undefined {
  if (item.type === 'link') {
    const found = page.places.address(item.href, 'link');
    return { title: item.label, href: found.kind === 'moved' ? found.href : item.href };
  }
  const path = item.type === 'page' ? item.path : item.indexPath;
  const placed = path === undefined ? undefined : page.places.page(path);
  if (placed?.page.hidden) return undefined;
  if (placed) return { title: item.label ?? placed.page.title, href: placed.url, description: placed.page.description };
  if (item.type === 'page') return undefined;
  const first = item.items.map((child) => cardFor(page, child)).find(Boolean);
  return first && { title: item.label, href: first.href };
}
